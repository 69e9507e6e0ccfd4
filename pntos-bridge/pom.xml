<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tiller</groupId>
    <artifactId>tiller</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pntos-bridge</artifactId>
  <description>pntOS in Java, and the links to LCM, Cyphal and Cobra.</description>
  <packaging>pom</packaging>

  <modules>
    <module>api</module>
    <module>lcm</module>
    <module>navigation</module>
    <module>simulator</module>
    <module>runtime</module>
    <module>cyphal</module>
  </modules>
</project>
