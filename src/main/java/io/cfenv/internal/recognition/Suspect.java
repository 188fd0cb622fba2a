package io.cfenv.internal.recognition;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.kind.Kinds;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A kind that a binding looks like and is not taken for. It stays untaken, so that an upgrade moves no application.
 *
 * @param value what the kind setting would be
 */
record Suspect(String kind, String value, String evidence) {
    private static final Map<String, List<Integer>> PORTS = Map.ofEntries(
            Map.entry("postgresql", List.of(5432, 5433, 6432, 26257)),
            Map.entry("mysql", List.of(3306)),
            Map.entry("mssql", List.of(1433)),
            Map.entry("oracle", List.of(1521, 1522, 2484)),
            Map.entry("db2", List.of(50000, 50001)),
            Map.entry("hana", List.of(30015, 39015)),
            Map.entry("redis", List.of(6379, 6380, 26379)),
            Map.entry("mongodb", List.of(27017)),
            Map.entry("rabbitmq", List.of(5671, 5672)),
            Map.entry("kafka", List.of(9092, 9093, 9094, 9096)),
            Map.entry("opensearch", List.of(9200, 9243)),
            Map.entry("cassandra", List.of(9042, 9142)),
            Map.entry("smtp", List.of(25, 465, 587, 2525)),
            Map.entry("otlp", List.of(4317, 4318)),
            Map.entry("vault", List.of(8200)));
    /** Parts of normalised fields. */
    private static final Map<String, List<String>> FIELDS = Map.of(
            "postgresql",
            List.of("pghost"),
            "oracle",
            List.of("sid", "tnsnames"),
            "redis",
            List.of("sentinels", "mastername"),
            "rabbitmq",
            List.of("vhost", "virtualhost"),
            "mongodb",
            List.of("replicaset", "authsource"),
            "cassandra",
            List.of("keyspace", "contactpoints"),
            "kafka",
            List.of("brokers", "saslmechanism"),
            "s3",
            List.of("bucket"),
            "oidc",
            List.of("issuer", "xsappname", "discovery", "authorizationur", "authorizationendpoint", "userinfo"),
            "genai",
            List.of("apibase", "modelname", "modelid"));

    /** Words too loose to take a binding by. */
    private static final Map<String, String> LOOSE = Map.of(
            "genai",
            "openai|llm|gpt",
            "opensearch",
            "elastic",
            "smtp",
            "e?mail\\w*",
            "oidc",
            "sso|uaa|keycloak|okta|auth0",
            "s3",
            "object-?stor\\w+",
            "postgresql",
            "pg|psql|cockroach\\w*",
            "mongodb",
            "documentdb");

    Problem problem(Binding binding, Corrections corrections) {
        return new Problem(Statement.of(
                "looks-like-a-kind",
                "Binding '{}' looks like {}, by {}, but is not taken for that. Set {text} to what it is, or to none.",
                binding.name(),
                value,
                evidence,
                corrections.setting("kind")));
    }

    static @Nullable Suspect of(Binding binding, Recognition recognition, List<ServiceType> types) {
        Spellings credentials = new Spellings(binding.credentials());
        List<String> names = new ArrayList<>(binding.tags());
        names.addAll(Brokers.labelsOf(binding));
        BasicConnection taken = recognition.connection();
        if (recognition.kind() == null || Kinds.isLastResort(recognition.kind())) {
            return binding.credentials().containsKey("credhub-ref")
                    ? null
                    : untaken(binding, credentials, names, types);
        }
        // Of several tags one is often only a neighbour's, so one that agrees is enough.
        ServiceType own = taken == null ? null : Kinds.byId(taken.asMap().getOrDefault("kind", taken.getKind()));
        List<ServiceType> possible = new ArrayList<>();
        for (ServiceType type : types) {
            if (type.isNamedIn(names) && mayBe(type, binding, credentials)) {
                possible.add(type);
            }
        }
        ServiceType named = ServiceType.named(possible, names);
        return own != null
                        && types.contains(own)
                        && named != null
                        && !named.fits(own)
                        && !own.isNamedIn(names)
                        && !named.isAVendor()
                ? by(named, "its tags or its label")
                : null;
    }

    private static @Nullable Suspect untaken(
            Binding binding, Spellings credentials, List<String> names, List<ServiceType> types) {
        List<String> servers = new ArrayList<>();
        List<String> urls = new ArrayList<>();
        collect(credentials, servers, urls, 0);
        for (int clue = 0; clue < 5; clue++) {
            for (ServiceType type : types) {
                // A web API may well be named after a database.
                List<String> addresses = new ArrayList<>(servers);
                addresses.addAll(type.isOverHttp() || clue == 0 ? urls : List.of());
                String evidence = addresses.isEmpty() && !type.id().equals("s3")
                        ? (clue == 4 && hasTellingField(credentials, type) ? "its fields" : null)
                        : switch (clue) {
                            case 0 -> type.isNamedIn(names) ? "its tags or its label" : null;
                            case 1 ->
                                type.isNamedIn(List.of(binding.name()))
                                        ? "its name"
                                        : looselyNames(binding.name() + names, type)
                                                ? "a word in its name, tags or label"
                                                : null;
                            case 2 -> type.isNamedIn(addresses) ? "its host" : null;
                            case 3 ->
                                hasPort(addresses, credentials, PORTS.getOrDefault(type.id(), List.of()))
                                        ? "its port"
                                        : null;
                            default -> hasField(credentials, type) ? "its fields" : null;
                        };
                if (evidence != null && mayBe(type, binding, credentials)) {
                    return by(type, evidence);
                }
            }
        }
        boolean database =
                !servers.isEmpty() && credentials.text("database", "dbname", "databasename", "db", "schema") != null;
        return database ? new Suspect("jdbc", "a database", "its fields") : null;
    }

    /** To be asked last, as it loads the kind's classes. */
    private static boolean mayBe(ServiceType type, Binding binding, Spellings credentials) {
        return Brokers.of(type, binding, credentials).foreign == null
                && Kinds.load(type).mayBe(binding, credentials);
    }

    private static boolean looselyNames(String text, ServiceType type) {
        return LOOSE.containsKey(type.id())
                && Pattern.compile("(?i)\\b(" + LOOSE.get(type.id()) + ")\\b")
                        .matcher(text.replace('_', '-'))
                        .find();
    }

    private static Suspect by(ServiceType type, String evidence) {
        return new Suspect(type.kind(), type.id(), evidence);
    }

    /** The hosts at the top and one level down, those of web URLs apart. */
    private static void collect(Spellings section, List<String> servers, List<String> urls, int depth) {
        int port = Parse.digits(section.text("port"));
        for (Map.Entry<String, Object> field : section.values().entrySet()) {
            Object value = field.getValue() instanceof List<?> list && !list.isEmpty() && depth == 0
                    ? list.get(0)
                    : field.getValue();
            if (value instanceof Fields nested && depth == 0) {
                collect(new Spellings(nested), servers, urls, 1);
            } else if (value instanceof String text
                    && field.getKey()
                            .matches(
                                    ".*(host|hostname|server|addr|address|addresse|endpoint|ur[il]|node|broker|ip|point|string|dsn)s?")) {
                Uri uri = Uri.parse(text.strip(), null);
                if (uri != null || Uri.isHosts(text.strip())) {
                    (uri != null && uri.scheme().startsWith("http") ? urls : servers)
                            .addAll(
                                    uri == null
                                            ? Addresses.withPort(
                                                    List.of(text.strip().split(",", -1)), port)
                                            : List.of(uri.hosts()));
                }
            }
        }
    }

    private static boolean hasPort(List<String> addresses, Spellings credentials, List<Integer> ports) {
        return addresses.stream().anyMatch(address -> ports.contains(Uri.portOf(address.split(",", -1)[0])))
                || credentials.values().entrySet().stream()
                        .anyMatch(field -> field.getKey().endsWith("port")
                                && ports.contains(Parse.digits(field.getValue().toString())));
    }

    private static boolean hasField(Spellings credentials, ServiceType type) {
        return credentials.values().keySet().stream()
                        .anyMatch(name -> type.isNamedIn(List.of(credentials.path(name)))
                                || FIELDS.getOrDefault(type.id(), List.of()).contains(name))
                || hasTellingField(credentials, type);
    }

    /** A short name may mean anything where there is no address. */
    private static boolean hasTellingField(Spellings credentials, ServiceType type) {
        return FIELDS.getOrDefault(type.id(), List.of()).stream()
                .anyMatch(part -> part.length() > 3
                        && credentials.values().keySet().stream().anyMatch(name -> name.contains(part)));
    }
}
