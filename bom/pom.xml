<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose choice of JUnit would reach every project that imports it. -->
  <groupId>dev.oriscript</groupId>
  <artifactId>ori-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Ori bill of materials</name>
  <description>Keeps all of Ori's artifacts at one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.oriscript</groupId>
        <artifactId>ori-engine-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.oriscript</groupId>
        <artifactId>ori-engine-impl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.oriscript</groupId>
        <artifactId>ori-junit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.oriscript</groupId>
        <artifactId>ori-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.oriscript</groupId>
        <artifactId>ori-stdlib-capabilities</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.oriscript</groupId>
        <artifactId>ori-tooling</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-deploy-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <!-- Without it, `spotless:apply` at the root would stop at this module. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
