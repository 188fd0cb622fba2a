<server>
  <featureManager>
    <feature>mpConfig-3.1</feature>
    <feature>cdi-4.0</feature>
    <feature>restfulWS-3.1</feature>
    <feature>mpJwt-2.1</feature>
  </featureManager>
  <httpEndpoint id="defaultHttpEndpoint" host="127.0.0.1" httpPort="${PORT}" httpsPort="-1"/>

  <keyStore id="defaultKeyStore" password="only-for-tests"/>
  <ssl id="defaultSSLConfig" trustDefaultCerts="true"/>
  <mpJwt id="signOn" userNameAttribute="sub" groupNameAttribute="scope"/>

  <webApplication location="app.war" contextRoot="/"/>
</server>
