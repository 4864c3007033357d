<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lpc2jvm</groupId>
    <artifactId>lpc2jvm</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>runtime-lib</artifactId>
  <name>lpc2jvm runtime</name>
  <description>What compiled LPC needs to run: values, objects, efuns and the embedding API.</description>

  <properties>
    <!--
      ReferenceEquality: strings test for identity before they compare bytes.
      EnumOrdinal: the stored form of a program holds ordinals, and is read only by its own version.
      OperatorPrecedence, LoopOverCharArray, StringConcatToTextBlock: matters of taste.
    -->
    <lint.module>-Xep:ReferenceEquality:OFF -Xep:EnumOrdinal:OFF -Xep:OperatorPrecedence:OFF -Xep:LoopOverCharArray:OFF -Xep:StringConcatToTextBlock:OFF</lint.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>commons-codec</groupId>
      <artifactId>commons-codec</artifactId>
      <version>1.23.0</version>
    </dependency>
    <dependency>
      <!-- The release that FluffOS's widths and line breaks were compared with: Unicode 15. -->
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>72.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- Among the runtime's classes, so that it goes with them into each jar that has a main. -->
      <resource>
        <directory>..</directory>
        <includes>
          <include>NOTICE</include>
        </includes>
        <targetPath>org/lpc2jvm/runtime</targetPath>
      </resource>
    </resources>
  </build>
</project>
