<?xml version="1.0" encoding="UTF-8"?>
<!-- Generates the jOOQ classes from the Flyway scripts, with no database running. -->
<configuration xmlns="http://www.jooq.org/xsd/jooq-codegen-3.19.0.xsd">
  <logging>WARN</logging>
  <generator>
    <database>
      <name>org.jooq.meta.extensions.ddl.DDLDatabase</name>
      <properties>
        <property>
          <key>scripts</key>
          <value>src/main/resources/db/migration/*.sql</value>
        </property>
        <property>
          <key>sort</key>
          <value>flyway</value>
        </property>
        <property>
          <key>defaultNameCase</key>
          <value>lower</value>
        </property>
        <property>
          <key>parseIgnoreComments</key>
          <value>true</value>
        </property>
        <property>
          <key>logExecutedQueries</key>
          <value>false</value>
        </property>
      </properties>
    </database>
    <target>
      <packageName>org.vaadin.addons.deepgrid.demo.schema</packageName>
      <directory>target/generated-sources/jooq</directory>
    </target>
  </generator>
</configuration>
