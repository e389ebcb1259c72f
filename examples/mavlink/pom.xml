<?xml version="1.0" encoding="UTF-8"?>
<!-- Only lists the example's libraries, which examples/run puts on the class path. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.plumbline.examples</groupId>
  <artifactId>mavlink</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>io.dronefleet.mavlink</groupId>
      <artifactId>mavlink</artifactId>
      <version>1.1.11</version>
    </dependency>
  </dependencies>
</project>
