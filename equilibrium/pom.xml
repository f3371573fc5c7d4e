<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>retort</groupId>
    <artifactId>retort</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>equilibrium</artifactId>
  <description>Chemical equilibrium by least free energy.</description>

  <dependencies>
    <dependency>
      <groupId>retort</groupId>
      <artifactId>lp-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
  </dependencies>
</project>
