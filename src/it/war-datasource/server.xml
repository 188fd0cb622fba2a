<server>
  <featureManager>
    <feature>mpConfig-3.1</feature>
    <feature>cdi-4.0</feature>
    <feature>restfulWS-3.1</feature>
    <feature>persistence-3.1</feature>
    <feature>jdbc-4.3</feature>
    <feature>mpRestClient-3.0</feature>
    <feature>mpTelemetry-2.0</feature>
  </featureManager>
  <httpEndpoint id="defaultHttpEndpoint" host="127.0.0.1" httpPort="${env.PORT}" httpsPort="-1"/>

  <library id="cfenv">
    <fileset dir="${server.config.dir}/lib" includes="*.jar"/>
  </library>
  <dataSource jndiName="jdbc/reports" type="javax.sql.DataSource">
    <jdbcDriver libraryRef="cfenv" javax.sql.DataSource="io.cfenv.jdbc.BoundDataSource"/>
    <properties binding="reports" serverName="127.0.0.9"/>
  </dataSource>
  <webApplication location="app.war" contextRoot="/">
    <classloader commonLibraryRef="cfenv"/>
  </webApplication>
</server>
