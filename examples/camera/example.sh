# A UAV DevBoard plane keeps its camera on a target. The turret comes in two versions, broken/ and
# fixed/.
#
# The numbers in expected.txt were worked out without Plumbline or the board's axes: the position by
# GeographicLib's CartConvert, the angles by SciPy from north-east-down and yaw, pitch and roll.

step "The broken turret: javac refuses its mix-ups"
refuse common/*.java broken/*.java

step "The fixed turret compiles"
compile common/*.java fixed/*.java

step "The plane flies"
launch camera.Flight expected.txt
