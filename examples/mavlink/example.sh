# A ground station, written with Plumbline, talks over loopback UDP to a vehicle written with dronefleet's MAVLink.
# DIALECT=FILE imports the messages from another dialect, such as MAVLink's common.xml.

dialect=$(absolute "${DIALECT:-$PWD/dialect.xml}")
use_interop_and_libraries

step "The messages are imported"
jdk java -jar "$jar" import mavlink "$dialect" --package mav --output "$out/imported" \
  --messages HEARTBEAT,GLOBAL_POSITION_INT,COMMAND_INT,COMMAND_LONG,COMMAND_ACK
imported=()
while IFS= read -r file; do imported+=("$file"); done < <(find "$out/imported" -name '*.java')

step "A command's parameters are tagged"
refuse "${imported[@]}" broken/*.java

step "The station reads telemetry, and sends signed commands"
compile "${imported[@]}" station/*.java
library vehicle -cp "$classpath" vehicle/*.java
export MAVLINK_KEY
MAVLINK_KEY=$(od -An -N32 -tx1 -v /dev/urandom | tr -d ' \n')
exec 3< <(jdk java -cp "$classpath" vehicle.Vehicle)
read -r port <&3 || fail "the vehicle did not start"
launch station.Station station.txt "$port"

step "What the vehicle received"
tee "$out/vehicle.txt" <&3
diff -u vehicle.txt "$out/vehicle.txt" || fail "the vehicle did not print what $name/vehicle.txt holds"
