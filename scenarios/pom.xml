<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>thermotwin</groupId>
    <artifactId>thermotwin</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>thermotwin-scenarios</artifactId>
  <description>Wires a twin to emulators and a plan to a survey.</description>

  <dependencies>
    <dependency>
      <groupId>thermotwin</groupId>
      <artifactId>thermotwin-twin</artifactId>
    </dependency>
    <dependency>
      <groupId>thermotwin</groupId>
      <artifactId>thermotwin-instruments</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcpkix-jdk18on</artifactId>
      <version>1.87</version>
    </dependency>
  </dependencies>
</project>
