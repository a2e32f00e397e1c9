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

  <artifactId>deep-grid-it-tests</artifactId>
  <name>Deep Grid integration tests</name>
  <description>Browser tests, checks of the manual and benchmarks.</description>

  <properties>
    <!-- A browser test waits for frames much of the time, so two run side by side. -->
    <forkCount>2</forkCount>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <flatten.skip>true</flatten.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.vaadin.addons.deepgrid</groupId>
      <artifactId>deep-grid-demo</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.vaadin.addons.deepgrid</groupId>
      <artifactId>deep-grid-jooq</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.data</groupId>
      <artifactId>spring-data-jpa</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.security</groupId>
      <artifactId>spring-security-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>postgresql</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>1.64.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>playwright</artifactId>
      <version>4.10.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.vaadin.addons.deepgrid</groupId>
      <artifactId>deep-grid-selenium</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Two JVMs cannot share one server, or one folder of its files. -->
    <profile>
      <id>own-server</id>
      <activation>
        <property>
          <name>db.url</name>
        </property>
      </activation>
      <properties>
        <forkCount>1</forkCount>
      </properties>
    </profile>
    <profile>
      <id>kept-data</id>
      <activation>
        <property>
          <name>db.dir</name>
        </property>
      </activation>
      <properties>
        <forkCount>1</forkCount>
      </properties>
    </profile>
    <!-- The zip is built before the tests that open it. -->
    <profile>
      <id>directory</id>
      <dependencies>
        <dependency>
          <groupId>org.vaadin.addons.deepgrid</groupId>
          <artifactId>deep-grid-directory</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
