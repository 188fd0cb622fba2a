# The tests fill in the words in capitals.
spring_profiles: default,hsqldb
issuer:
  uri: BASE_URL
uaa:
  # It would wait ten seconds for a load balancer to notice.
  shutdown:
    sleep: 0
  url: BASE_URL
encryption:
  active_key_label: one
  encryption_keys:
    - label: one
      passphrase: only-for-tests
LOGIN_SECRET: only-for-tests
login:
  url: BASE_URL
  serviceProviderKey: "SIGNING_KEY"
  serviceProviderKeyPassword: ""
  serviceProviderCertificate: "CERTIFICATE_TEXT"
jwt:
  token:
    policy:
      activeKeyId: one
      keys:
        one:
          signingKey: "SIGNING_KEY"
scim:
  users:
    - ann|only-for-tests|ann@example.com|Ann|Example|openid,shop!t7.Read
oauth:
  clients:
    setup:
      id: setup
      override: true
      secret: only-for-tests
      authorized-grant-types: client_credentials
      scope: uaa.none
      authorities: uaa.admin,zones.write,zones.read,clients.admin,clients.write
