# A UAV DevBoard plane keeps its camera on a target. The turret comes in two versions, broken/ and
# mended/.
#
# The numbers in expected.txt were worked out without Plumbline or the board's axes: the position by
# GeographicLib's CartConvert, the angles by SciPy from north-east-down and yaw, pitch and roll.

step "The broken turret: javac refuses its mix-ups"
refuse common/*.java broken/*.java

step "The mended turret compiles"
compile common/*.java mended/*.java

step "The plane flies"
launch camera.Flight expected.txt
