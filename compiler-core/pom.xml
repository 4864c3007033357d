<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lpc2jvm</groupId>
    <artifactId>lpc2jvm</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>compiler-core</artifactId>
  <name>lpc2jvm compiler</name>
  <description>Compiles LPC source to class files.</description>

  <dependencies>
    <dependency>
      <groupId>org.lpc2jvm</groupId>
      <artifactId>runtime-lib</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>${asm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-util</artifactId>
      <version>${asm.version}</version>
    </dependency>
  </dependencies>
</project>
