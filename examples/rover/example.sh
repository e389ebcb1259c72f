# A rover drives on from a GPS fix. Its navigator comes in two versions, broken/ and fixed/.

step "The broken navigator: javac refuses its mix-ups"
refuse common/*.java broken/*.java

step "The fixed navigator compiles"
compile common/*.java fixed/*.java
echo "The generated adapter is examples/target/rover/generated/rover/GpsAdapterImpl.java"

step "The rover runs"
launch rover.Rover expected.txt
