# One process replays a log over JAUS, and another prints the track. LOG=FILE replays your own log,
# and EXPECTED=FILE then compares its track as compare.awk describes.

caller=$OLDPWD
parser=$examples/target/lib/marineapi-0.12.0.jar

absolute() { if [[ $1 == /* ]]; then echo "$1"; else echo "$caller/$1"; fi; }

# The newest, since the name holds the version.
find_interop() { ls -t "$root"/runtime/interop/target/plumbline-interop-*[0-9T].jar 2>/dev/null | head -n 1; }

maven() {
  command -v mvn >/dev/null || fail "Maven is needed for this example, and mvn is not on the PATH"
  (cd "$root" && mvn -q "$@") || fail "mvn $* failed"
}

# replay LOG [EXPECTED]
replay() {
  local gateway counts port
  # The gateway prints the counts and then its port, or ends with an error.
  exec 3< <(exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$path" gateway.Gateway "$1")
  gateway=$!
  { read -r counts && read -r _ _ _ port; } <&3 || fail "the gateway did not start"
  echo "$counts" | tee "$out/output.txt"
  if ! jdk java -cp "$path" gateway.Track "$port" "${counts%% *}" | tee -a "$out/output.txt"; then
    kill "$gateway" 2>/dev/null || true
    fail "the track is not complete"
  fi
  wait "$gateway" || fail "the gateway failed"
  exec 3<&-
  if [[ -n ${2:-} ]]; then
    awk -f compare.awk "$2" "$out/output.txt" || fail "the track is not as $2 has it"
    echo "The track is as expected."
  fi
}

interop=$(find_interop) || true
if [[ -z $interop || -n $(find "$root"/runtime/interop/src/main -newer "$interop" -print -quit) ]]; then
  step "Building plumbline-interop"
  maven -DskipTests -pl runtime/interop -am package
  interop=$(find_interop)
  touch -c "$interop"
fi
if [[ ! -f $parser ]]; then
  step "Fetching the NMEA parser"
  maven -N dependency:copy -Dartifact=net.sf.marineapi:marineapi:0.12.0 \
    -DoutputDirectory="$(dirname "$parser")"
fi
path=$jar:$interop:$parser:$out/classes

step "The gateway and its client compile, with the checker"
jdk javac -encoding UTF-8 -cp "$path" -processorpath "$jar" -d "$out/classes" src/*.java

if [[ -n ${LOG:-} ]]; then
  step "Replaying $LOG"
  replay "$(absolute "$LOG")" "${EXPECTED:+$(absolute "$EXPECTED")}"
else
  for log in logs/drive.nmea logs/drive.tlog; do
    step "Replaying $log, which is damaged in one step on purpose"
    replay "$log" "$log.expected"
  done
fi
