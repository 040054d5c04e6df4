<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.langpath</groupId>
    <artifactId>langpath-build</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>langpath-spring-boot-starter</artifactId>
  <name>langpath-spring-boot-starter</name>
  <description>Starter for localized URLs and JSON translations in Spring MVC applications.</description>

  <properties>
    <module.name>dev.langpath.starter</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.langpath</groupId>
      <artifactId>langpath-spring-boot-autoconfigure</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-thymeleaf</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
