# The tests fill in the words in capitals.
cluster_name: test
num_tokens: 1
partitioner: org.apache.cassandra.dht.Murmur3Partitioner
endpoint_snitch: SimpleSnitch
commitlog_sync: periodic
commitlog_sync_period: 10000ms
authenticator: PasswordAuthenticator
listen_address: 127.0.0.1
rpc_address: 127.0.0.1
storage_port: STORAGE_PORT
native_transport_port: CLIENT_PORT
seed_provider:
  - class_name: org.apache.cassandra.locator.SimpleSeedProvider
    parameters:
      - seeds: 127.0.0.1:STORAGE_PORT
client_encryption_options:
  enabled: TLS_ENABLED
  optional: TLS_OPTIONAL
  require_client_auth: TLS_MUTUAL
  truststore: server.p12
  truststore_password: changeit
  keystore: server.p12
  keystore_password: changeit
  store_type: PKCS12
