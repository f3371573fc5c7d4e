<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>retort</groupId>
    <artifactId>retort</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mixing-core</artifactId>
  <description>What comes out of a vessel, given kinetics, feeds and a residence time distribution.</description>

  <dependencies>
    <dependency>
      <groupId>retort</groupId>
      <artifactId>rtd</artifactId>
    </dependency>
    <dependency>
      <groupId>retort</groupId>
      <artifactId>lp-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-ode</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
