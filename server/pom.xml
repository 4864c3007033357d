<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lpc2jvm</groupId>
    <artifactId>lpc2jvm</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>server</artifactId>
  <name>lpc2jvm server</name>
  <description>Telnet, websockets and TLS for a mud's players, and the transport of LPC's sockets.</description>

  <properties>
    <!-- Every Netty operation gives a future, and nothing can be done about a close that fails. -->
    <lint.module>-Xep:FutureReturnValueIgnored:OFF</lint.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lpc2jvm</groupId>
      <artifactId>runtime-lib</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.netty</groupId>
      <artifactId>netty-codec-http</artifactId>
      <version>4.2.21.Final</version>
      <exclusions>
        <exclusion>
          <groupId>io.netty</groupId>
          <artifactId>netty-codec-compression</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
