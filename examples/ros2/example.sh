# A node that uses Plumbline's codecs through IHMC's library talks to a C program on Cyclone DDS. This is DDS with
# ROS 2's names for topics and types: no ROS 2 node runs. Both ends send only to 127.0.0.1, with multicast off.

use_interop_and_libraries

step "The node compiles, with the checker"
compile node/*.java

if ! command -v idlc >/dev/null || ! command -v gcc >/dev/null; then
  fail "the other end needs gcc and Cyclone DDS: install Debian's cyclonedds-dev and cyclonedds-tools"
fi
step "The other end compiles, with Cyclone DDS"
(cd "$out" && idlc "$OLDPWD/peer/messages.idl")
gcc -Wall -Wextra -Werror -I"$out" -o "$out/receiver" peer/receiver.c "$out/messages.c" -lddsc

# Cyclone DDS 0.10 sends only on the interface that it is given, but listens on all.
if [[ ${ISOLATION:-} == none ]]; then
  isolated=(env)
  step "They talk, on this machine's loopback interface"
elif command -v ip >/dev/null && unshare -rn true; then
  isolated=(unshare -rn env OWN_NETWORK=1)
  step "They talk, in a network namespace of their own"
else
  fail "'unshare -rn' or 'ip' does not work here; ISOLATION=none runs without a network namespace," \
    "and the other end then listens on every interface for some seconds"
fi
"${isolated[@]}" ./exchange "${JAVA_HOME:+$JAVA_HOME/bin/}java" "$classpath:$out/classes" "$out" ||
  fail "the exchange failed: $(cat "$out/node.log" "$out/receiver.log")"
grep -hE '^(fix|refused|pose):' "$out/node.log" "$out/receiver.log" | tee "$out/output.txt"
diff -u expected.txt "$out/output.txt" || fail "they did not print what $name/expected.txt holds"
