package io.cfenv.internal.recognition.identify;

import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.report.Fix;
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
public record Suspect(String kind, String value, String evidence) {
    /** The buildpack starts an agent for a binding with such a word, and the application has no client for it. */
    private static final String AGENT =
            "(?is).*\\b(apm|app-?dynamics|new-?relic|dynatrace|datadog|contrast|sealights|skywalking|introscope|jacoco)\\b.*";

    public Problem problem(Binding binding, Corrections corrections) {
        return new Problem(
                binding.name(),
                Statement.of(
                        "looks-like-a-kind",
                        "Binding '{}' looks like {}, by {}, but is not taken for that. Set {text} to what it is, or to none.",
                        binding.name(),
                        value,
                        evidence,
                        corrections.setting("kind")),
                List.of(
                        Fix.of(corrections.key("kind"), value.contains(" ") ? null : value),
                        Fix.of(corrections.key("kind"), "none")),
                false);
    }

    /** The product is the one that the binding was taken for, or null. */
    public static @Nullable Suspect of(Binding binding, @Nullable Product own, List<? extends Product> types) {
        Spellings credentials = new Spellings(binding.credentials());
        List<String> names = new ArrayList<>(binding.tags());
        names.addAll(binding.labels());
        if (own == null || own.has(Trait.LAST_RESORT)) {
            Suspect suspect = binding.isUnresolved() ? null : untaken(binding, credentials, names, types);
            return suspect == null || (binding.name() + names).replace('_', '-').matches(AGENT) ? null : suspect;
        }
        // Of several tags one is often only a neighbour's, so one that agrees is enough.

        List<Product> possible = new ArrayList<>();
        for (Product type : types) {
            if (type.isNamedIn(names) && mayBe(type, binding, credentials)) {
                possible.add(type);
            }
        }
        Product named = Product.named(possible, names);
        return named != null && !named.fits(own) && !own.isNamedIn(names) && !named.has(Trait.ALSO_A_VENDOR)
                ? by(named, "its tags or its label")
                : null;
    }

    private static @Nullable Suspect untaken(
            Binding binding, Spellings credentials, List<String> names, List<? extends Product> types) {
        List<String> servers = new ArrayList<>();
        List<String> urls = new ArrayList<>();
        collect(credentials, servers, urls, 0);
        for (int clue = 0; clue < 5; clue++) {
            for (Product type : types) {
                // A web API may well be named after a database.
                List<String> addresses = new ArrayList<>(servers);
                addresses.addAll(type.has(Trait.OVER_HTTP) || clue == 0 ? urls : List.of());
                String evidence = addresses.isEmpty() && !type.has(Trait.NEEDS_NO_ADDRESS)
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
                                hasPort(addresses, credentials, type.hints().ports()) ? "its port" : null;
                            default -> hasField(credentials, type) ? "its fields" : null;
                        };
                if (evidence != null && mayBe(type, binding, credentials)) {
                    return by(type, evidence);
                }
            }
        }
        for (Product type : types) {
            String resemblance = servers.isEmpty() ? null : type.resemblance(credentials);
            if (resemblance != null) {
                return new Suspect(type.kind(), resemblance, "its fields");
            }
        }
        return null;
    }

    private static boolean mayBe(Product type, Binding binding, Spellings credentials) {
        return type.brokerOf(binding, credentials).foreign() == null && type.mayBe(binding, credentials);
    }

    private static boolean looselyNames(String text, Product type) {
        return !type.hints().words().isEmpty()
                && Pattern.compile("(?i)\\b(" + String.join("|", type.hints().words()) + ")\\b")
                        .matcher(text.replace('_', '-'))
                        .find();
    }

    private static Suspect by(Product type, String evidence) {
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

    private static boolean hasField(Spellings credentials, Product type) {
        return credentials.values().keySet().stream()
                        .anyMatch(name -> type.isNamedIn(List.of(credentials.path(name)))
                                || type.hints().fields().contains(name))
                || hasTellingField(credentials, type);
    }

    /** A short name may mean anything where there is no address. */
    private static boolean hasTellingField(Spellings credentials, Product type) {
        return type.hints().fields().stream()
                .anyMatch(part -> part.length() > 3
                        && credentials.values().keySet().stream().anyMatch(name -> name.contains(part)));
    }
}
