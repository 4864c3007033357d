<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lpc2jvm</groupId>
    <artifactId>lpc2jvm</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>samples</artifactId>
  <name>lpc2jvm samples</name>
  <description>LPC programs and mudlibs that the build compiles and runs.</description>

  <dependencies>
    <dependency>
      <groupId>org.lpc2jvm</groupId>
      <artifactId>runtime-lib</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
