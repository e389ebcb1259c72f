<?xml version="1.0" encoding="UTF-8"?>
<!-- Only lists the example's libraries, which examples/run puts on the class path. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.plumbline.examples</groupId>
  <artifactId>jaus-gateway</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>net.sf.marineapi</groupId>
      <artifactId>marineapi</artifactId>
      <version>0.12.0</version>
    </dependency>
  </dependencies>
</project>
