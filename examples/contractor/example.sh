# A buyer specifies an inertial unit in common/. A contractor delivers one built on the part in
# vendor/, which is imperial and keeps GPS time: first as broken/, and then as fixed/.

step "The vendor's driver is a jar with no tags"
library acme vendor/*.java
echo "Built examples/target/contractor/acme.jar"

step "The first delivery: javac refuses it"
refuse common/*.java broken/*.java

step "The second delivery wraps the driver, and compiles"
compile -Aplumbline.pack="$out/pack" common/*.java fixed/*.java
echo "The generated wrapper is examples/target/contractor/generated/contract/AcmeAdapterImpl.java"

step "The acceptance run"
launch contract.Acceptance expected.txt

step "The pack, in examples/target/contractor/pack"
ls -1 "$out/pack"
for file in contract.{Imu,ImuReport}.{html,json} contract.ImuReport.vectors.jsonl; do
  [[ -s $out/pack/$file ]] || fail "the pack lacks $file"
done

step "The firmware's self-test"
if command -v gcc >/dev/null; then
  gcc -std=c99 -Wall -Wextra -Werror -o "$out/self-test" "$out/pack/contract.ImuReport.selftest.c"
  "$out/self-test"
else
  echo "Skipped: gcc is not on the PATH"
fi

plumbline() { jdk java -jar "$jar" "$@"; }

step "The ground station's codec, in Python: verify finds its sign bug"
if command -v python3 >/dev/null; then
  status=0
  plumbline verify "$out/pack" -- python3 ground/imu_report.py --sign-bug | tee "$out/verify.txt" || status=$?
  ((status == 1)) && grep -q 'decoding altitude: sign' "$out/verify.txt" || fail "verify did not name the sign bug"

  step "Without the bug, it passes"
  plumbline verify "$out/pack" -- python3 ground/imu_report.py
else
  echo "Skipped: python3 is not on the PATH"
fi

step "The report of the acceptance run, decoded from the pack alone"
plumbline decode "$out/pack" "$(sed -n 's/^report: //p' expected.txt)" | tee "$out/decoded.txt"
grep -q 'altitude = 762 m' "$out/decoded.txt" || fail "decode did not print the altitude"
