<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sojourn</groupId>
    <artifactId>org.sojourn.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.sojourn.sirius.parent</artifactId>
  <packaging>pom</packaging>
  <description>The modules that need Sirius itself. Only they see Eclipse's update sites.</description>
  <properties>
    <sirius.site>https://download.eclipse.org/sirius/updates/releases/7.5.0/2025-09/</sirius.site>
    <eclipse.site>https://download.eclipse.org/releases/2025-12/</eclipse.site>
  </properties>
  <modules>
    <module>../../bundles/optional/org.sojourn.sirius</module>
    <module>org.sojourn.sirius.product</module>
  </modules>
  <repositories>
    <repository><id>sirius</id><layout>p2</layout><url>${sirius.site}</url></repository>
    <repository><id>eclipse</id><layout>p2</layout><url>${eclipse.site}</url></repository>
  </repositories>
  <profiles>
    <profile>
      <!-- One p2 repository that holds both Sirius and what it needs. -->
      <id>mirror</id>
      <activation><property><name>sirius.mirror</name></property></activation>
      <properties>
        <sirius.site>${sirius.mirror}</sirius.site>
        <eclipse.site>${sirius.mirror}</eclipse.site>
      </properties>
    </profile>
  </profiles>
</project>
