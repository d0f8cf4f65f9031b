<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.oriscript</groupId>
    <artifactId>ori-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>ori-samples</artifactId>
  <packaging>pom</packaging>
  <name>Ori samples</name>
  <description>Small real applications, each run by a test.</description>

  <properties>
    <unpublished>true</unpublished>
  </properties>

  <modules>
    <module>fan-out</module>
    <module>flink</module>
    <module>plugin-host</module>
    <module>pricing</module>
    <module>pricing-service</module>
    <module>config-script</module>
  </modules>
</project>
