package io.cfenv.internal.wiring;

import java.util.List;

/** A row for each client, which SafetyRulesTest takes through the rules. */
final class ClientRows {
    static final String CHANNEL = "mp.messaging.incoming.in.";

    /**
     * @param addresses every key that names a server which would get the login
     * @param secrets every key for a secret of the application's own
     * @param tls a property that asks for TLS
     * @param demanded what the served keys hold once TLS is demanded; null where the binding states plain text
     */
    record Row(
            String name,
            String extension,
            String tag,
            String prefix,
            String addresses,
            String secrets,
            String tls,
            String demanded) {
        @Override
        public String toString() {
            return name + " " + prefix;
        }
    }

    static final List<Row> ROWS = List.of(
            new Row(
                    "QuarkusDatasources",
                    "Agroal",
                    "postgres",
                    "quarkus.datasource.",
                    "jdbc.url=jdbc:postgresql://%s/d",
                    "password /quarkus.flyway.password /quarkus.liquibase.password",
                    "jdbc.url=jdbc:postgresql://localhost/d?sslmode=verify-full",
                    "sslmode=verify-full"),
            new Row(
                    "HelidonDatasources",
                    "HikariCP",
                    "postgres",
                    "javax.sql.DataSource.main.",
                    "jdbcUrl=jdbc:postgresql://%s/d dataSource.serverName=%s",
                    "password dataSource.password",
                    "dataSource.sslMode=require",
                    "sslmode=require"),
            new Row(
                    "QuarkusRedis",
                    "Redis",
                    "redis",
                    "quarkus.redis.",
                    "hosts=redis://%s",
                    "password",
                    "tls.enabled=true",
                    "rediss://"),
            new Row(
                    "QuarkusMongo",
                    "Mongo",
                    "mongodb",
                    "quarkus.mongodb.",
                    "connection-string=mongodb://%s",
                    "credentials.password",
                    "connection-string=mongodb://localhost/?tls=true",
                    "tls=true"),
            new Row(
                    "QuarkusRabbit",
                    "RabbitMQ",
                    "rabbitmq",
                    CHANNEL,
                    "host=%s addresses=%s",
                    "password",
                    "/rabbitmq-ssl=true",
                    "ssl=true"),
            new Row(
                    "QuarkusS3",
                    "S3",
                    "s3",
                    "quarkus.s3.",
                    "endpoint-override=http://%s",
                    "aws.credentials.static-provider.session-token",
                    "endpoint-override=https://localhost",
                    null),
            new Row(
                    "KafkaChannels",
                    "KafkaRecorder",
                    "kafka",
                    CHANNEL,
                    "bootstrap.servers=%s dead-letter-queue.bootstrap.servers=%s reply.bootstrap.servers=%s delayed-retry-topic.bootstrap.servers=%s delayed-retry-topic.consumer.bootstrap.servers=%s",
                    "",
                    "/kafka.security.protocol=SASL_SSL",
                    "SASL_SSL"),
            new Row(
                    "KafkaChannels",
                    "KafkaRecorder",
                    "kafka",
                    "kafka.",
                    "bootstrap.servers=%s /quarkus.kafka-streams.bootstrap-servers=%s /kafka-streams.consumer.bootstrap.servers=%s",
                    "",
                    "security.protocol=SASL_SSL",
                    "SASL_SSL"),
            new Row(
                    "QuarkusElasticsearch",
                    "Elasticsearch",
                    "opensearch",
                    "quarkus.elasticsearch.",
                    "hosts=%s",
                    "password api-key",
                    "protocol=https",
                    null),
            new Row(
                    "QuarkusCassandra",
                    "Cassandra",
                    "cassandra",
                    "quarkus.cassandra.",
                    "contact-points=%s",
                    "auth.password",
                    "",
                    null),
            new Row(
                    "QuarkusMailer",
                    "Mailer",
                    "smtp",
                    "quarkus.mailer.",
                    "host=%s",
                    "password",
                    "start-tls=REQUIRED",
                    "start-tls=REQUIRED"),
            new Row(
                    "QuarkusOpenTelemetry",
                    "OpenTelemetry",
                    "otlp",
                    "quarkus.otel.exporter.otlp.",
                    "endpoint=http://%s logs.endpoint=http://%s",
                    "headers traces.headers headers[0]",
                    "endpoint=https://localhost",
                    null),
            new Row(
                    "QuarkusVault",
                    "VaultConfig",
                    "vault",
                    "quarkus.vault.",
                    "url=http://%s",
                    "authentication.client-token authentication.app-role.role-id",
                    "url=https://localhost",
                    null),
            new Row(
                    "QuarkusOpenAi",
                    "OpenAi",
                    "genai",
                    "quarkus.langchain4j.openai.",
                    "base-url=http://%s",
                    "api-key",
                    "base-url=https://localhost",
                    null),
            new Row(
                    "QuarkusOidc",
                    "OidcRecorder",
                    "xsuaa",
                    "quarkus.oidc.",
                    "auth-server-url=http://%s token-path=http://%s",
                    "credentials.secret credentials.jwt.secret introspection-credentials.secret",
                    "auth-server-url=https://localhost",
                    null),
            new Row(
                    "QuarkusOidcClient",
                    "OidcClientRecorder",
                    "xsuaa",
                    "quarkus.oidc-client.",
                    "auth-server-url=http://%s token-path=http://%s",
                    "credentials.secret headers.Authorization grant-options.password.password",
                    "auth-server-url=https://localhost",
                    null),
            new Row(
                    "RestClients",
                    "RestClientsConfig",
                    "api",
                    "s/mp-rest/",
                    "url=http://%s uri=http://%s",
                    "/quarkus.rest-client.headers.Authorization",
                    "url=https://localhost",
                    null),
            new Row(
                    "QuarkusTokenClients",
                    "OidcClientRecorder",
                    "api",
                    "quarkus.oidc-client.s.",
                    "auth-server-url=http://%s token-path=http://%s",
                    "credentials.secret headers.Authorization",
                    "token-path=https://localhost",
                    null),
            new Row(
                    "MicroProfileTelemetry",
                    "none",
                    "otlp",
                    "otel.exporter.otlp.",
                    "endpoint=http://%s traces.endpoint=http://%s",
                    "headers logs.headers",
                    "endpoint=https://localhost",
                    null),
            new Row(
                    "MicroProfileJwt",
                    "MpJwtValidator",
                    "xsuaa",
                    "mp.jwt.verify.",
                    "publickey.location=http://%s",
                    "/smallrye.jwt.verify.secretkey",
                    "publickey.location=https://localhost",
                    null));

    private ClientRows() {}
}
