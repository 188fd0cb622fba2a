<server>
  <featureManager>
    <feature>mpReactiveMessaging-3.0</feature>
    <feature>mpConfig-3.1</feature>
    <feature>cdi-4.0</feature>
    <feature>restfulWS-3.1</feature>
  </featureManager>
  <httpEndpoint id="defaultHttpEndpoint" host="127.0.0.1" httpPort="${PORT}" httpsPort="-1"/>
  <webApplication location="app.war" contextRoot="/"/>
</server>
