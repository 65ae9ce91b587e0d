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

  <artifactId>language-server</artifactId>
  <name>Quintet language server</name>
  <description>The Language Server Protocol for every Notation.</description>

  <dependencies>
    <dependency>
      <groupId>dev.quintet</groupId>
      <artifactId>diagnostics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
    </dependency>
    <!-- LSP4J asks for a range of versions, which would make the build depend on the day. -->
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>dev.quintet</groupId>
      <artifactId>sobject-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.quintet</groupId>
      <artifactId>siteriter-sdl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.quintet</groupId>
      <artifactId>rauzy-loader</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.quintet</groupId>
      <artifactId>rasl-mapper</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.quintet</groupId>
      <artifactId>rado-checker</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
