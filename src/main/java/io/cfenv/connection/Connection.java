package io.cfenv.connection;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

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
}
