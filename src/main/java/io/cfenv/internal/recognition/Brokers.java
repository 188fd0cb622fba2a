package io.cfenv.internal.recognition;

import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.model.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The table of brokers. All else in recognition and in the kinds holds for any binding. */
public final class Brokers {
    static final List<Broker> ROWS = List.of(
            new Broker("ElephantSQL", "postgresql").words("elephantsql"),
            new Broker("ClearDB", "mysql").words("cleardb"),
            new Broker("Azure SQL", "mssql").words("azuresql"),
            new Broker("IBM dashDB", "db2").words("dashdb"),
            // Its certificates name the instance and no address, and its own brokers connect with verify-ca.
            new Broker("Google Cloud SQL", "jdbc")
                    .marks("cloudsql", "cloud-sql", "csb-google-")
                    .fields("sha1fingerprint")
                    .implies("namelesscertificate", "true"),
            // Its fields are percent-encoded, as its URI is.
            new Broker("Mendix", "jdbc").labels("rds-testfree").implies("encodedfields", "true"),
            new Broker("Compose", "redis").marks("compose-for-").implies("dummyuser", "admin"),
            new Broker("SAP Redis", "redis").dummyUsers("no-user-name-for-redis"),
            new Broker("Heroku Redis, Redis Cloud, GOV.UK", "redis").dummyUsers("h", "rediscloud", "redistogo", "x"),
            // The older broker writes the cache's name where the URI's user goes, and the server knows no such user.
            new Broker("Azure Cache", "redis")
                    .marks("azure")
                    .fields("primarykey")
                    .implies("userisservername", "true"),
            // Its host always names the master.
            new Broker("anynines KeyValue", "redis").marks("a9s-").ignores("sentinel"),
            new Broker("CloudAMQP", "rabbitmq").words("cloudamqp"),
            new Broker("Solace, Event Mesh, Service Bus, ActiveMQ", "rabbitmq")
                    .marks(
                            "solace",
                            "enterprise-messaging",
                            "event-mesh",
                            "servicebus",
                            "service-bus",
                            "activemq",
                            "artemis")
                    .fields("msgvpnname")
                    .isNot("it speaks AMQP 1.0, which RabbitMQ's client does not"),
            new Broker("IBM Cloud Object Storage", "s3")
                    .telltales("coshmackeys")
                    .calls("accesskeyid", "cos_hmac_keys.access_key_id")
                    .calls("secretaccesskey", "cos_hmac_keys.secret_access_key"),
            new Broker("cloud.gov Elasticsearch", "s3")
                    .fields("snapshotrolearn", "currentelasticsearchversion")
                    .isNot("its bucket is for a search cluster's snapshots"),
            // No user signs on through the plan for administering it.
            new Broker("XSUAA", "oidc")
                    .words("xsuaa")
                    .labels("xsuaa")
                    .fields("xsappname")
                    .calls("serverurl", "url")
                    .calls("applicationname", "xsappname")
                    .implies("provider", "xsuaa")
                    .implies("server", "uaa")
                    .warns(
                            "tenantmode",
                            "shared",
                            "it is shared among tenants, and only the tokens of its own tenant are admitted. To serve the others, use SAP's library. If there are none, say dedicated",
                            "options.tenantmode")
                    .plans("application", "broker", "space", "default", "-apiaccess"),
            // The login server and the UAA are one server under two names, and tokens carry the second.
            new Broker("Tanzu SSO, cloud.gov", "oidc")
                    .labels("p-identity", "p.identity", "cloud-gov-identity-provider")
                    .fields("authdomain")
                    .calls("serverurl", "authdomain")
                    .calls("issuingurl", "authdomain")
                    .rewrites("issuingurl", "(\\w++://(?:[^/]*?\\.)??)login\\.(.*)", "$1uaa.$2")
                    .implies("provider", "uaa")
                    .implies("server", "uaa"),
            // The issuer of its third version is not its URL.
            new Broker("IBM App ID", "oidc")
                    .words("appid")
                    .labels("appid")
                    .fields("oauthserverurl")
                    .calls("serverurl", "oauthserverurl")
                    .calls("issuingurl", "oauthserverurl")
                    .rewrites("issuingurl", "(?!.*/v3/).*", "$0")
                    .implies("provider", "appid")
                    .implies("issuerapart", "true")
                    .implies("keyspath", "/publickeys")
                    .implies("tokenpath", "/token")
                    .implies("authorizationpath", "/authorization")
                    .implies("userinfopath", "/userinfo"),
            new Broker("SAP Identity", "oidc")
                    .words("identity")
                    .labels("identity")
                    .fields("apptid")
                    .calls("serverurl", "url")
                    .calls("tenantclaim", "apptid")
                    .implies("provider", "ias")
                    .implies("keyspath", "/oauth2/certs")
                    .implies("tokenpath", "/oauth2/token")
                    .implies("authorizationpath", "/oauth2/authorize")
                    .implies("userinfopath", "/oauth2/userinfo")
                    .implies("logoutpath", "/oauth2/logout"),
            new Broker("Any OpenID issuer", "oidc").labels("oauth2", "oidc", "openid"),
            // It states nothing, and has only TLS.
            new Broker("IBM Event Streams", "kafka")
                    .words("messagehub", "eventstreams", "event-streams")
                    .telltales("kafkabrokerssasl")
                    .fields("bootstrapendpoints")
                    .calls("bootstrapservers", "bootstrapendpoints", "kafkabrokerssasl")
                    .calls("password", "apikey")
                    .implies("username", "token")
                    .implies("tls", "true")
                    .implies("saslmechanism", "PLAIN"),
            // The whole connection string is the password.
            new Broker("Azure Event Hubs", "kafka")
                    .words("eventhub", "event hub")
                    .fields("namespaceconnectionstring", "eventhubconnectionstring")
                    .fieldWith("connectionstring", "sb://")
                    .calls("password", "namespaceconnectionstring", "eventhubconnectionstring", "connectionstring")
                    .calls(
                            "bootstrapservers",
                            "namespaceconnectionstring",
                            "eventhubconnectionstring",
                            "connectionstring")
                    .rewrites("bootstrapservers", ".*?sb://([^/:;]++).*", "$1:9093")
                    .implies("username", "$ConnectionString")
                    .implies("tls", "true")
                    .implies("saslmechanism", "PLAIN"),
            new Broker("CloudKarafka", "kafka")
                    .words("cloudkarafka")
                    .marks("cloudkarafka")
                    .telltales("cloudkarafkabrokers")
                    .implies("tls", "true")
                    .implies("saslmechanism", "SCRAM-SHA-256"),
            new Broker("SAP's Kafka", "kafka")
                    .fieldWith("urls", "token")
                    .fieldWith("cluster", "brokers")
                    .calls("bootstrapservers", "cluster.brokers")
                    .needs(
                            "urls.token",
                            "password",
                            "its CA and its token must be downloaded first, and nothing is fetched at start"),
            new Broker("Aiven", "cassandra")
                    .marks("aiven")
                    .fieldWith("cassandrauser", "avnadmin")
                    .fieldWith("user", "avnadmin")
                    .fieldWith("username", "avnadmin")
                    .implies("tls", "true"),
            new Broker("anynines Search", "opensearch").words("a9s-search"),
            new Broker("Searchly, Bonsai", "opensearch").words("searchly", "searchbox", "bonsai"),
            new Broker("Tanzu GenAI", "genai").words("ai-models"),
            new Broker("SAP Cloud Logging", "opensearch")
                    .fields("ingestendpoint")
                    .isNot("it takes logs, and only runs on a search cluster"),
            new Broker("SendGrid", "smtp").words("sendgrid"),
            new Broker("Mailgun", "smtp").words("mailgunsmtp").telltales("mailgunsmtpserver"),
            new Broker("SAP Cloud Logging", "otlp")
                    .words("ingestotlp", "cloud-logging", "cloud logging")
                    .telltales("ingestotlpendpoint")
                    .calls("otlpendpoint", "ingestotlpendpoint"),
            // The key-value engine that it mounted for this instance.
            new Broker("HashiCorp's broker", "vault")
                    .fieldWith("backends", "generic")
                    .calls("mount", "backends.generic[0]", "backends.generic"),
            new Broker("SAP AI Core", "api")
                    .fieldWith("serviceurls", "AI_API_URL")
                    .calls("serviceurl", "serviceurls.AI_API_URL"));

    private Brokers() {}

    /** A binding's row for a product: by its label, else by its fields, else by its tags. */
    static Broker of(ServiceType type, Binding binding, Spellings credentials) {
        Broker labelled = named(type.brokers(), labelsOf(binding));
        for (int i = 0; labelled.equals(Broker.NONE) && i < type.brokers().size(); i++) {
            labelled =
                    type.brokers().get(i).showsIn(credentials) ? type.brokers().get(i) : labelled;
        }
        return labelled.equals(Broker.NONE) ? named(type.brokers(), binding.tags()) : labelled;
    }

    /** Whether a broker of a kind has one of the texts as its label. */
    public static boolean anyNamedIn(String kind, List<String> texts) {
        return !named(offering(kind, kind), texts).equals(Broker.NONE);
    }

    /** Credentials are copied into user-provided services, so this holds whoever a binding seems to come from. */
    public static boolean isDummyUser(String kind, String user) {
        for (Broker row : offering(kind, kind)) {
            if (row.dummyUsers.contains(user)) {
                return true;
            }
        }
        return false;
    }

    /** Service bindings on Kubernetes say "type" where Cloud Foundry says "label". */
    public static List<String> labelsOf(Binding binding) {
        return List.of(binding.label(), Objects.toString(binding.fields().text("type"), ""));
    }

    static List<Broker> offering(String id, String kind) {
        List<Broker> rows = new ArrayList<>();
        for (Broker row : ROWS) {
            if (row.offers.equals(id) || row.offers.equals(kind)) {
                rows.add(row);
            }
        }
        return rows;
    }

    private static Broker named(List<Broker> rows, List<String> texts) {
        for (Broker row : rows) {
            if (row.isNamedIn(texts)) {
                return row;
            }
        }
        return Broker.NONE;
    }
}
