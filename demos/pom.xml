<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tiller</groupId>
    <artifactId>tiller</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>demos</artifactId>
  <description>Short example programs, missions and configurations.</description>

  <properties>
    <tiller.unpublished>true</tiller.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tiller</groupId>
      <artifactId>app</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tiller</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
