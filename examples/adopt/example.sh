# A mower's program has no tags. Three commands take a copy of it to a build that enforces them.

cp -r src "$out/src"
plumbline() { (cd "$out" && jdk java -jar "$jar" "$@"); }

step "check src: the audit finds three mistakes"
plumbline check src | tee "$out/audit.txt" && fail "the audit found nothing"
grep -q '^Findings: 0 errors, 3 warnings' "$out/audit.txt" || fail "expected three warnings"

step "fix src: the diff, and then the same with --write"
plumbline fix src
plumbline fix src --write

step "infer src: the diff, and then the same with --write"
plumbline infer src
plumbline infer src --write

step "The build now refuses a new mistake"
refuse "$out"/src/mower/*.java later/mower/Edger.java

step "Without that mistake, the mower ends 100 ft east and 100 ft north"
compile "$out"/src/mower/*.java
launch mower.Mower expected.txt
