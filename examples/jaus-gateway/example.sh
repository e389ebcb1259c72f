# One process replays a log over JAUS, and another prints the track. LOG=FILE replays your own log,
# and EXPECTED=FILE then compares its track as compare.awk describes.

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

use_interop_and_libraries
path=$classpath:$out/classes

step "The gateway and its client compile, with the checker"
compile src/*.java

if [[ -n ${LOG:-} ]]; then
  step "Replaying $LOG"
  replay "$(absolute "$LOG")" "${EXPECTED:+$(absolute "$EXPECTED")}"
else
  for log in logs/drive.nmea logs/drive.tlog; do
    step "Replaying $log, which is damaged in one step on purpose"
    replay "$log" "$log.expected"
  done
fi
