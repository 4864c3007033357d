<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.lpc2jvm.it</groupId>
  <artifactId>failures</artifactId>
  <version>1</version>

  <build>
    <plugins>
      <plugin>
        <groupId>org.lpc2jvm</groupId>
        <artifactId>lpc2jvm-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <excludes>${excluded}</excludes>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
