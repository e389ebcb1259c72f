package app;

import com.google.gson.JsonObject;

/** It has no tags, and can be checked whole only with the build's class path. */
class Mast {
  double height(JsonObject reading) {
    double tiltDegrees = reading.get("tilt").getAsDouble();
    return Math.sin(Math.toRadians(tiltDegrees));
  }
}
