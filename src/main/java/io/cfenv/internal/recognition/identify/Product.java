package io.cfenv.internal.recognition.identify;

import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.TlsRequests;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.model.Binding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What tells a product's bindings from others. Most kinds have one product, and SQL databases one for each engine. */
public abstract class Product {
    private final String id;
    private final String kind;
    private final List<Broker> brokers;
    private final List<Trait> traits;
    private final Map<String, Sign> schemes = new HashMap<>();
    private final List<String> words = new ArrayList<>();
    private final List<Sign> telltales = new ArrayList<>();

    protected Product(String id, String kind, List<Sign> signs, List<Broker> brokers, List<Trait> traits) {
        this.id = id;
        this.kind = kind;
        this.brokers = brokers;
        this.traits = traits;
        add(signs);
        for (Broker broker : brokers) {
            add(broker.foreign() == null ? broker.signs : List.of());
        }
    }

    private void add(List<Sign> signs) {
        for (Sign sign : signs) {
            if (sign.isWeak()) {
                continue;
            }
            if (sign.scheme != null) {
                schemes.put(sign.scheme, sign);
            } else if (sign.label != null) {
                words.add(sign.label);
            } else {
                telltales.add(sign);
            }
        }
    }

    /** What makes a binding that was not taken look like this product. */
    public abstract Hints hints();

    /** Its main secret. Where a binding's secret was not read, the warning names this field's setting. */
    public abstract Field secret();

    /** Patterns for other words that people write for the kind in a setting's name, such as its client's name. */
    public abstract List<String> otherNames();

    /** Whether a binding is of this product, given a field among its signs or, if it yields, a label among them. */
    public boolean claims(Binding binding, Spellings credentials) {
        return true;
    }

    /** Whether a binding that is not taken could be of this product at all. */
    public boolean mayBe(Binding binding, Spellings credentials) {
        return claims(binding, credentials);
    }

    /** What to call a binding with a host that could be any product of this kind, such as "a database"; else null. */
    public @Nullable String resemblance(Spellings credentials) {
        return null;
    }

    /** The product whose drivers and tags it shares. */
    protected String family() {
        return id;
    }

    /** What its fields may begin with, as in {@code REDIS_HOST}. */
    public List<String> fieldPrefixes() {
        List<String> prefixes = new ArrayList<>(List.of(id));
        prefixes.addAll(words);
        return prefixes;
    }

    /** As the kind setting takes it. */
    public final String id() {
        return id;
    }

    /** As in {@code vcap.<kind>}. */
    public final String kind() {
        return kind;
    }

    public final boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public final List<Broker> brokers() {
        return brokers;
    }

    /** What a scheme, or a field that names a protocol, says of TLS; null for nothing. A kind setting does not change that. */
    public static @Nullable TlsMode tlsIn(List<? extends Product> products, @Nullable String written) {
        String scheme = Objects.toString(written, "").strip().toLowerCase(Locale.ROOT);
        if (TlsRequests.inScheme(scheme).isOn()) {
            return TlsMode.ENCRYPT;
        }
        for (Product product : products) {
            Sign sign = product.schemes.get(scheme);
            if (sign != null) {
                return sign.tls;
            }
        }
        return scheme.equals("http") ? TlsMode.UNSET : null;
    }

    /** Whether a URI or a JDBC URL has one of its schemes. */
    public final boolean owns(String uri) {
        return ofUri(List.of(this), uri) != null;
    }

    /** Whether one of its labels begins a word in one of the texts. */
    public final boolean isNamedIn(List<String> texts) {
        for (String text : texts) {
            String lower = text.toLowerCase(Locale.ROOT);
            for (String word : words) {
                for (int at = lower.indexOf(word); at >= 0; at = lower.indexOf(word, at + 1)) {
                    if (at == 0 || !Character.isLetterOrDigit(lower.charAt(at - 1))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    protected final boolean hasBrokerNamedIn(List<String> labels) {
        return brokerNamedIn(labels) != null;
    }

    final boolean isCalled(String name) {
        return id.equals(name) || schemes.containsKey(name) || words.contains(name);
    }

    final boolean fits(Product other) {
        return family().equals(other.family());
    }

    final boolean hasTelltale(Spellings credentials) {
        for (Sign sign : telltales) {
            if (sign.isIn(credentials)) {
                return true;
            }
        }
        return false;
    }

    /** A binding's row: by its label, else by its fields, else by its tags. */
    final Broker brokerOf(Binding binding, Spellings credentials) {
        Broker found = brokerNamedIn(binding.labels());
        for (int i = 0; found == null && i < brokers.size(); i++) {
            found = brokers.get(i).showsIn(credentials, false) ? brokers.get(i) : null;
        }
        return Objects.requireNonNullElse(found == null ? brokerNamedIn(binding.tags()) : found, Broker.NONE);
    }

    private @Nullable Broker brokerNamedIn(List<String> labels) {
        for (Broker broker : brokers) {
            if (broker.isNamedIn(labels)) {
                return broker;
            }
        }
        return null;
    }

    /** The product of a URI or a JDBC URL. */
    static <P extends Product> @Nullable P ofUri(List<P> products, String uri) {
        boolean jdbc = Uri.isJdbc(uri);
        String scheme =
                jdbc ? uri.substring(5, Parse.indexOfAny(uri, ":", 5)).toLowerCase(Locale.ROOT) : Uri.schemeOf(uri);
        // Minibroker writes the name of a Kubernetes port, such as tcp-postgresql.
        scheme = scheme != null && scheme.startsWith("tcp-") ? scheme.substring("tcp-".length()) : scheme;
        for (P each : products) {
            Product product = each;
            if (product.schemes.containsKey(scheme) && (!jdbc || product.has(Trait.JDBC))) {
                return each;
            }
        }
        return null;
    }

    /** The one product that tags or a label name; null for none or several. A vendor's must come after the others. */
    static <P extends Product> @Nullable P named(List<P> products, List<String> texts) {
        P found = null;
        for (P product : products) {
            if (product.isNamedIn(texts)
                    && (found == null || !(product.fits(found) || product.has(Trait.ALSO_A_VENDOR)))) {
                if (found != null) {
                    return null;
                }
                found = product;
            }
        }
        return found;
    }
}
