<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sheetproof</groupId>
    <artifactId>sheetproof-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>sheetproof-features</artifactId>
  <description>Each chip's catalogue and Gherkin features.</description>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>features</targetPath>
        <includes>
          <include>*/chip.yaml</include>
          <include>*/states.yaml</include>
          <include>*/*.feature</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
