<?xml version="1.0" encoding="UTF-8"?>
<!-- Only lists the example's libraries, which examples/run puts on the class path. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.plumbline.examples</groupId>
  <artifactId>ros2</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>us.ihmc</groupId>
      <artifactId>ihmc-ros2-library</artifactId>
      <version>0.24.4</version>
    </dependency>
  </dependencies>
</project>
