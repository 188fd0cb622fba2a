package io.cfenv.internal.recognition.identify;

import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.FieldPath;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Weighs what is said of a binding: a setting, its URI's scheme, then its tags, its label and its fields. */
public final class Evidence<P extends Product> {
    private final Binding binding;
    private final Corrections corrections;
    private final Spellings credentials;
    private final List<P> products;
    private final Map<Product, Broker> brokers = new HashMap<>();
    private boolean foreign;

    public Evidence(Binding binding, Spellings credentials, Corrections corrections, List<P> products) {
        this.binding = binding;
        this.corrections = corrections;
        this.credentials = credentials;
        this.products = products;
    }

    /** Throws only for a wrong setting. */
    public Verdict<P> weigh() {
        if (binding.isUnresolved()) {
            return Verdict.none(Statement.of("credhub-ref", "its credentials are an unresolved credhub-ref"));
        }
        String kind = corrections.get("kind");
        if (kind != null) {
            return bySetting(kind.toLowerCase(Locale.ROOT));
        }
        P pointed = Product.ofUri(products, pointedUri());
        if (pointed != null) {
            return taken(pointed, Statement.of("by-pointed-uri", "the scheme of the URI that a setting names"), null);
        }
        List<P> first = new ArrayList<>();
        List<P> yielding = new ArrayList<>();
        for (P product : products) {
            (product.has(Trait.YIELDS) ? yielding : first).add(product);
        }
        Verdict<P> verdict = byUriOrName(first);
        verdict = verdict == null ? byUriOrName(yielding) : verdict;
        return verdict == null ? byFields() : verdict;
    }

    private @Nullable Verdict<P> byUriOrName(List<P> among) {
        UriSearch<P> uris = new UriSearch<>(among, credentials);
        foreign = uris.isForeign();
        P tagged = Product.named(among, binding.tags());
        P hint = tagged != null ? tagged : labelled(among);
        UriSearch.Found<P> found = uris.choose(hint);
        if (found != null) {
            return taken(found.type(), Statement.of("by-scheme", "the scheme of its {}", found.key()), found);
        }
        if (hint == null) {
            return null;
        }
        boolean doubtful = (foreign && !hint.has(Trait.OVER_HTTP)) || (hint.has(Trait.YIELDS) && !claims(hint));
        if (doubtful && !brokerOf(hint).vouchesFor(binding, credentials)) {
            return null;
        }
        return taken(
                hint,
                tagged != null ? Statement.of("by-tags", "its tags") : Statement.of("by-label", "its label"),
                null);
    }

    private Verdict<P> byFields() {
        for (P product : products) {
            boolean last = product.has(Trait.LAST_RESORT);
            if ((last && pointedUri().startsWith("http"))
                    || ((last || product.hasTelltale(credentials)) && claims(product))) {
                return taken(
                        product,
                        last ? Statement.of("by-url", "its URL") : Statement.of("by-fields", "its fields"),
                        null);
            }
        }
        return Verdict.none(
                foreign
                        ? Statement.of("unknown-scheme", "its URI has the scheme of no known service")
                        : Statement.of("no-evidence", "no URI scheme, tag or label names one known service"));
    }

    /** The text of the credential that a fields setting names as the URI, or empty. */
    private String pointedUri() {
        for (Map.Entry<String, String> field : corrections.fields().entrySet()) {
            if (Field.URI.isCalled(field.getKey())) {
                return Objects.toString(Fields.scalar(FieldPath.find(binding.credentials(), field.getValue())), "")
                        .strip();
            }
        }
        return "";
    }

    private boolean claims(P product) {
        Broker broker = brokerOf(product);
        return broker.foreign() == null && (broker.showsIn(credentials, true) || product.claims(binding, credentials));
    }

    private Broker brokerOf(P product) {
        Broker broker = brokers.get(product);
        if (broker == null) {
            broker = product.brokerOf(binding, credentials);
            brokers.put(product, broker);
        }
        return broker;
    }

    private @Nullable P labelled(List<P> among) {
        List<String> labels = new ArrayList<>(binding.labels());
        labels.add(Objects.toString(credentials.text("type", "engine"), ""));
        for (String label : labels) {
            P product = label.isEmpty() ? null : Product.named(among, List.of(label));
            if (product != null) {
                return product;
            }
        }
        return null;
    }

    private Verdict<P> bySetting(String kind) {
        if (kind.equals("none")) {
            return new Verdict<>(
                    null,
                    Broker.NONE,
                    null,
                    Statement.of("declined", "{text} says so", corrections.setting("kind")),
                    true);
        }
        StringJoiner accepted = new StringJoiner(", ", "one of ", ", or none");
        for (P product : products) {
            if (product.isCalled(kind)) {
                return taken(
                        product,
                        Statement.of("by-setting", "{text}", corrections.setting("kind")),
                        new UriSearch<>(products, credentials).chooseAs(product));
            }
            accepted.add(product.id());
        }
        throw corrections.wrong("kind", accepted.toString());
    }

    private Verdict<P> taken(P product, Statement evidence, UriSearch.@Nullable Found<P> uri) {
        Broker broker = brokerOf(product);
        String lookAlike = corrections.get("kind") == null ? broker.foreign() : null;
        return lookAlike != null
                ? Verdict.none(Statement.of("look-alike", "{text}", lookAlike))
                : new Verdict<>(
                        product, broker, uri, Statement.of("recognised", "{}, by {}", product.id(), evidence), false);
    }
}
