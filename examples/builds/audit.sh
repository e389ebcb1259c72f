# Runs the snippets of docs/adopting.md, as they stand there, on a project with no tags. Read by run.

# snippet LANGUAGE: the last block in that language.
snippet() {
  awk -v fence='```'"$1" '$0 == fence { text = ""; inside = 1; next } /^```/ { inside = 0 }
    inside { text = text $0 "\n" } END { printf "%s", text }' "$work/clone/docs/adopting.md"
}

# maven_audit JDK COPY
maven_audit() (
  mvn() { maven "$jdk" "$copy" "$@"; }
  local jdk=$1 copy=$2
  PATH=$jdk/bin:$PATH MVN=$(type -P mvn)
  eval "$(snippet sh)"
)

gradle_audit() { gradle_in "$1" "$2" --configuration-cache audit; }

# workflow_audit JDK COPY: the workflow's own command, which must leave SARIF with the finding.
workflow_audit() (
  cd "$2" && ! PATH=$1/bin:$PATH bash -c "$(snippet yaml | sed -n 's/^ *- run: //p')" 2>"$2.log" &&
    grep -qF '"ruleId": "unit.mismatch"' plumbline.sarif
)

# audit_warns TOOL JDK COPY
audit_warns() { ! "$1_audit" "$2" "$3" && grep -qF 'warning: [unit.mismatch]' "$3.log"; }

# check_audits JDK COPY: a check that lacked the class path would be incomplete, and so fail.
check_audits() {
  local tool tools=(maven ${GRADLE:+gradle})
  cp -r "$work/clone/examples/builds/audit/project" "$2"
  mkdir "$2/tools"
  cp "$work/clone/checker/target/plumbline-all.jar" "$2/tools"
  snippet groovy >>"$2/build.gradle"
  for tool in "${tools[@]}"; do
    check "the audit passes in $tool" "${tool}_audit" "$1" "$2"
  done
  sed -i 's/Math.toRadians//' "$2/src/main/java/app/Mast.java"
  for tool in "${tools[@]}"; do
    check "the audit finds a mistake in $tool" audit_warns "$tool" "$1" "$2"
  done
  check "the workflow's command writes SARIF" workflow_audit "$1" "$2"
  [[ -z $GRADLE ]] || gradle_in "$1" "$2" --stop
}
