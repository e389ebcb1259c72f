<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose managed versions of JUnit and the like would reach its users. -->
  <groupId>dev.plumbline</groupId>
  <artifactId>plumbline-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>Plumbline BOM</name>
  <description>One version for all of Plumbline's artifacts.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
      <distribution>repo</distribution>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.plumbline</groupId>
        <artifactId>plumbline-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.plumbline</groupId>
        <artifactId>plumbline-checker</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.plumbline</groupId>
        <artifactId>plumbline-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.plumbline</groupId>
        <artifactId>plumbline-egm96</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.plumbline</groupId>
        <artifactId>plumbline-interop</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.plumbline</groupId>
        <artifactId>plumbline-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <plugin> <!-- So that spotless:apply works from the root. -->
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
