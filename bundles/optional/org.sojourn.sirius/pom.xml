<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sojourn</groupId>
    <artifactId>org.sojourn.sirius.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../../releng/sirius/pom.xml</relativePath>
  </parent>
  <artifactId>org.sojourn.sirius</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
