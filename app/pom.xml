<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tiller</groupId>
    <artifactId>tiller</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>app</artifactId>
  <description>Puts a run together from its parts.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tiller</groupId>
      <artifactId>viz</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tiller</groupId>
      <artifactId>pntos-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tiller</groupId>
      <artifactId>pntos-lcm</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tiller</groupId>
      <artifactId>pntos-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tiller</groupId>
      <artifactId>pntos-cyphal</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.tiller</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
