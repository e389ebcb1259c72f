package camera;

import dev.plumbline.annotations.Unit;

/** The turret's angles: yaw to the right of the nose, and pitch towards the plane's belly. */
record Servos(@Unit("deg") double yaw, @Unit("deg") double pitch) {}
