<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vaadin.addons.deepgrid</groupId>
    <artifactId>deep-grid-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>deep-grid-directory</artifactId>
  <name>Deep Grid Directory package</name>
  <description>The zip that Vaadin Directory takes.</description>
  <packaging>pom</packaging>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <flatten.skip>true</flatten.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.vaadin.addons.deepgrid</groupId>
      <artifactId>deep-grid</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vaadin.addons.deepgrid</groupId>
      <artifactId>deep-grid-jooq</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vaadin.addons.deepgrid</groupId>
      <artifactId>deep-grid-jpa</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vaadin.addons.deepgrid</groupId>
      <artifactId>deep-grid-selenium</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <descriptors>
            <descriptor>src/assembly/directory.xml</descriptor>
          </descriptors>
          <finalName>deep-grid-${project.version}</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <outputDirectory>${project.basedir}/../addon/target</outputDirectory>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
