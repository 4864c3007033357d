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

  <build>
    <plugins>
      <plugin>
        <groupId>org.lpc2jvm</groupId>
        <artifactId>lpc2jvm-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <includeDirectories>/include</includeDirectories>
        </configuration>
        <executions>
          <!-- The phases are the defaults. Naming them lets "mvn clean" run before the plugin is built. -->
          <execution>
            <id>compile-lpc</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
          <execution>
            <id>test-lpc</id>
            <phase>test</phase>
            <goals>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
