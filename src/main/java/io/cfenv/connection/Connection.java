package io.cfenv.connection;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/**
 * How to reach a recognised service. Immutable, with credentials decoded, and none of them in {@code toString()}.
 * Only the library implements these interfaces, so they may gain methods.
 */
public interface Connection {
    /** {@return the kind, as in {@code vcap.<kind>}: such as {@code jdbc} or {@code redis}, or a recognizer's kind} */
    String getKind();

    /** {@return the fields, as under {@code vcap.connections.<name>}} */
    Map<String, String> asMap();

    /** {@return the CA certificates that the binding carries, as PEM text} */
    Optional<String> getCaCertificate();

    /** {@return the client certificate that the binding carries, as PEM text} */
    Optional<String> getClientCertificate();

    /** {@return the client certificate's private key, as PEM text} */
    Optional<String> getClientKey();

    /**
     * Gives the TLS that the binding and the settings ask for, to build a client with. No file is written.
     *
     * @return empty for plain text
     * @throws io.cfenv.CfEnvException where a certificate or the key cannot be read
     */
    default Optional<Tls> getTlsConfig() {
        throw new UnsupportedOperationException("Only the library's own connections have this");
    }

    /** A connection that may log in with a user and a password. */
    interface Login extends Connection {
        /** {@return the user} */
        default Optional<String> getUsername() {
            return Optional.ofNullable(asMap().get("username"));
        }

        /** {@return the password} */
        default Optional<String> getPassword() {
            return Optional.ofNullable(asMap().get("password"));
        }
    }

    /** A relational database. */
    interface Jdbc extends Login {
        /** {@return the JDBC URL, with no credentials added and with TLS set up for the binding's certificates} */
        String getUrl();

        /** {@return postgresql, mysql, mariadb, mssql, oracle, db2 or hana} */
        String getEngine();
    }

    /** A server with an address of its own. */
    interface Server extends Login {
        /** {@return the URI, with the credentials encoded in it} */
        String getUri();

        /** {@return the host, or the first of several} */
        String getHost();

        /** {@return that host's port} */
        int getPort();

        /** {@return every node as {@code host:port}} */
        default List<String> getAddresses() {
            return List.of(asMap().getOrDefault("addresses", getHost() + ":" + getPort())
                    .split(",", -1));
        }

        /** {@return whether to connect with TLS} */
        boolean isTls();
    }

    /** Redis or Valkey. */
    interface Redis extends Server {
        /** {@return standalone, cluster or sentinel; with sentinel, the address is a sentinel's} */
        String getMode();

        /** {@return the name under which sentinels know the master} */
        default Optional<String> getMasterName() {
            return Optional.ofNullable(asMap().get("master-name"));
        }
    }

    /** RabbitMQ. */
    interface RabbitMq extends Server {
        /** {@return the virtual host} */
        String getVirtualHost();
    }

    /** MongoDB. */
    interface MongoDb extends Connection {
        /** {@return the connection string, with the credentials encoded in it} */
        String getUri();

        /** {@return the database} */
        default Optional<String> getDatabase() {
            return Optional.ofNullable(asMap().get("database"));
        }
    }

    /** An S3-compatible store. */
    interface S3 extends Connection {
        /** {@return the endpoint's URL; empty for Amazon's own} */
        default Optional<String> getEndpoint() {
            return Optional.ofNullable(asMap().get("endpoint"));
        }

        /** {@return the region} */
        default Optional<String> getRegion() {
            return Optional.ofNullable(asMap().get("region"));
        }

        /** {@return the bucket} */
        default Optional<String> getBucket() {
            return Optional.ofNullable(asMap().get("bucket"));
        }

        /** {@return the access key's id} */
        String getAccessKey();

        /** {@return the secret key} */
        String getSecretKey();
    }

    /** An OpenID issuer, and the client that the application is there. */
    interface Oidc extends Connection {
        /** {@return xsuaa, ias, uaa, appid or other} */
        default String getProvider() {
            return Objects.requireNonNull(asMap().get("provider"));
        }

        /** {@return the server's base URL} */
        default String getUrl() {
            return Objects.requireNonNull(asMap().get("url"));
        }

        /** {@return what a token's {@code iss} must be} */
        default String getIssuer() {
            return Objects.requireNonNull(asMap().get("issuer"));
        }

        /** {@return where the signing keys are; empty where only discovery tells} */
        default Optional<String> getJwksUri() {
            return Optional.ofNullable(asMap().get("jwks-uri"));
        }

        /** {@return where tokens are requested; empty where only discovery tells} */
        default Optional<String> getTokenUri() {
            return Optional.ofNullable(asMap().get("token-uri"));
        }

        /** {@return the client's id} */
        default String getClientId() {
            return Objects.requireNonNull(asMap().get("client-id"));
        }

        /** {@return the client's secret; empty where it logs in by certificate} */
        default Optional<String> getClientSecret() {
            return Optional.ofNullable(asMap().get("client-secret"));
        }

        /** {@return those of which a token's {@code aud} must hold one} */
        default List<String> getAudiences() {
            return List.of(Objects.requireNonNull(asMap().get("audiences")).split(","));
        }

        /** {@return what the application's own scopes begin with} */
        default Optional<String> getScopePrefix() {
            return Optional.ofNullable(asMap().get("scope-prefix"));
        }
    }

    /** A Kafka cluster. It has a user and a password only with SASL. */
    interface Kafka extends Login {
        /** {@return the brokers as {@code host:port}} */
        default List<String> getBootstrapServers() {
            return List.of(
                    Objects.requireNonNull(asMap().get("bootstrap-servers")).split(","));
        }

        /** {@return PLAINTEXT, SSL, SASL_PLAINTEXT or SASL_SSL} */
        default String getSecurityProtocol() {
            return Objects.requireNonNull(asMap().get("security-protocol"));
        }

        /** {@return such as PLAIN or SCRAM-SHA-512} */
        default Optional<String> getSaslMechanism() {
            return Optional.ofNullable(asMap().get("sasl-mechanism"));
        }

        /**
         * Gives the servers, the login and TLS as Kafka's producer, consumer and admin client take them. Certificates go
         * into temporary files. Add your own serializers and group.
         *
         * @return new properties, whose {@code toString()} shows no value
         */
        default Properties toClientProperties() {
            throw new UnsupportedOperationException("Only the library's own connections have this");
        }
    }

    /** OpenSearch or Elasticsearch. */
    interface OpenSearch extends Login {
        /** {@return each node's URL, with no login in it} */
        default List<String> getUris() {
            return List.of(Objects.requireNonNull(asMap().get("uris")).split(","));
        }
    }

    /** A Cassandra cluster. */
    interface Cassandra extends Login {
        /** {@return the nodes as {@code host:port}} */
        default List<String> getContactPoints() {
            return List.of(Objects.requireNonNull(asMap().get("contact-points")).split(","));
        }

        /** {@return the keyspace} */
        default Optional<String> getKeyspace() {
            return Optional.ofNullable(asMap().get("keyspace"));
        }

        /** {@return the local data centre} */
        default Optional<String> getDatacenter() {
            return Optional.ofNullable(asMap().get("datacenter"));
        }

        /** {@return whether to connect with TLS} */
        default boolean isTls() {
            return Boolean.parseBoolean(asMap().get("tls"));
        }
    }

    /** A mail server. */
    interface Smtp extends Login {
        /** {@return the host} */
        default String getHost() {
            return Objects.requireNonNull(asMap().get("host"));
        }

        /** {@return the port} */
        default int getPort() {
            return Integer.parseInt(asMap().get("port"));
        }

        /** {@return whether the connection begins with TLS} */
        default boolean isTls() {
            return Boolean.parseBoolean(asMap().get("tls"));
        }

        /** {@return whether it must be upgraded with STARTTLS} */
        default boolean isStartTls() {
            return Boolean.parseBoolean(asMap().get("starttls"));
        }

        /**
         * Gives the server, the user and TLS as a Jakarta Mail {@code Session} takes them. It has no property for the
         * password: give that to {@code Transport.send}, or in an {@code Authenticator}.
         *
         * @return new properties, one of which is a socket factory and not text
         */
        default Properties toMailProperties() {
            throw new UnsupportedOperationException("Only the library's own connections have this");
        }
    }

    /** An OpenTelemetry collector. */
    interface Otlp extends Connection {
        /** {@return its URL} */
        default String getEndpoint() {
            return Objects.requireNonNull(asMap().get("endpoint"));
        }
    }

    /** HashiCorp Vault or OpenBao. */
    interface Vault extends Connection {
        /** {@return the server's URL} */
        default String getUrl() {
            return Objects.requireNonNull(asMap().get("url"));
        }

        /** {@return the token; empty where the binding logs in by AppRole} */
        default String getToken() {
            return asMap().getOrDefault("token", "");
        }
    }

    /** A language model behind OpenAI's API. */
    interface GenAi extends Connection {
        /** {@return the API's URL} */
        default String getBaseUrl() {
            return Objects.requireNonNull(asMap().get("base-url"));
        }

        /** {@return the key} */
        default Optional<String> getApiKey() {
            return Optional.ofNullable(asMap().get("api-key"));
        }

        /** {@return the model's name} */
        default Optional<String> getModel() {
            return Optional.ofNullable(asMap().get("model"));
        }
    }

    /** A service that the application calls over HTTP, with a plain login, an OAuth client or neither. */
    interface Api extends Login {
        /** {@return its URL, with no login in it} */
        default String getUrl() {
            return Objects.requireNonNull(asMap().get("url"));
        }

        /** {@return the OAuth client's id} */
        default Optional<String> getClientId() {
            return Optional.ofNullable(asMap().get("client-id"));
        }

        /** {@return the OAuth client's secret; empty where it logs in by certificate} */
        default Optional<String> getClientSecret() {
            return Optional.ofNullable(asMap().get("client-secret"));
        }

        /** {@return where tokens are requested} */
        default Optional<String> getTokenUri() {
            return Optional.ofNullable(asMap().get("token-uri"));
        }
    }
}
