<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.quintet</groupId>
    <artifactId>quintet-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>parser-harness</artifactId>
  <name>Quintet parser harness</name>
  <description>Case files and contract tests for any Notation.</description>

  <dependencies>
    <dependency>
      <groupId>dev.quintet</groupId>
      <artifactId>diagnostics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.antlr</groupId>
      <artifactId>antlr4</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.antlr</groupId>
        <artifactId>antlr4-maven-plugin</artifactId>
        <configuration combine.self="override">
          <sourceDirectory>src/test/antlr4</sourceDirectory>
          <outputDirectory>${project.build.directory}/generated-test-sources/antlr4</outputDirectory>
          <generateTestSources>true</generateTestSources>
          <listener>false</listener>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
