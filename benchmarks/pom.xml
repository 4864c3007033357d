<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lpc2jvm</groupId>
    <artifactId>lpc2jvm</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>benchmarks</artifactId>
  <name>lpc2jvm benchmarks</name>
  <description>Measures the speed of compiled LPC.</description>

  <dependencies>
    <dependency>
      <groupId>org.lpc2jvm</groupId>
      <artifactId>compiler-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
