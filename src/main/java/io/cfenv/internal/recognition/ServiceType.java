package io.cfenv.internal.recognition;

import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A row of the table of kinds: one product, and the evidence that gives it away. Only the table sets its parts. */
public final class ServiceType {
    private final String id;
    private final String kind;
    private String family;
    private List<String> schemes = List.of();
    private final List<String> words = new ArrayList<>();
    private final List<String> telltales = new ArrayList<>();
    private final List<Broker> brokers;
    private List<String> clients = List.of();
    private String secretField = "password";
    private boolean overHttp;
    private boolean alsoAVendor;
    private boolean yields;
    private boolean early;
    private boolean lastResort;

    public ServiceType(String id, String kind) {
        this.id = id;
        this.kind = kind;
        this.family = id;
        this.brokers = Brokers.offering(id, kind);
        for (Broker broker : brokers) {
            words.addAll(broker.words);
            telltales.addAll(broker.telltales);
        }
    }

    /** Of its URIs, and for a database of its JDBC URLs. */
    public ServiceType schemes(String... all) {
        schemes = List.of(all);
        return this;
    }

    /** What a word in a tag or a label begins with, and what its fields' names may. */
    public ServiceType words(String... all) {
        words.addAll(0, List.of(all));
        return this;
    }

    /** Normalised fields that are worth asking the kind about where there is no other evidence. */
    public ServiceType telltales(String... all) {
        telltales.addAll(List.of(all));
        return this;
    }

    /** A class of each extension that has a client for it. */
    public ServiceType clients(String... classNames) {
        clients = List.of(classNames);
        return this;
    }

    /** The product whose drivers and tags it shares. */
    public ServiceType family(String product) {
        family = product;
        return this;
    }

    /** What it calls its secret, where that is no password. */
    public ServiceType secret(String field) {
        secretField = field;
        return this;
    }

    String secretField() {
        return secretField;
    }

    /** A web URL in its binding is no sign of something else. */
    public ServiceType overHttp() {
        overHttp = true;
        return this;
    }

    /** Its name in a tag yields to any other product's. */
    public ServiceType alsoAVendor() {
        alsoAVendor = true;
        return this;
    }

    /**
     * Applications often have arrangements of their own for it. So it yields to the other
     * kinds, to a recognizer of its name, and to an address that the application has set.
     */
    public ServiceType yielding() {
        yields = true;
        return this;
    }

    /** Its extension reads its keys before the config is finished. */
    public ServiceType early() {
        early = true;
        return this;
    }

    /**
     * It takes what nothing else does, though the application may never call that. So it has no default client, its other
     * fields are not weighed, and its problems wait until a client takes the binding.
     */
    public ServiceType lastResort() {
        lastResort = true;
        return this;
    }

    public boolean isLastResort() {
        return lastResort;
    }

    public boolean isEarly() {
        return early;
    }

    public boolean yields() {
        return yields;
    }

    public String id() {
        return id;
    }

    public String kind() {
        return kind;
    }

    List<Broker> brokers() {
        return brokers;
    }

    boolean isAVendor() {
        return alsoAVendor;
    }

    boolean isOverHttp() {
        return overHttp;
    }

    boolean isCalled(String name) {
        return id.equals(name) || schemes.contains(name) || words.contains(name);
    }

    /** What its fields may begin with. */
    List<String> fieldPrefixes() {
        List<String> prefixes = new ArrayList<>(List.of(id));
        prefixes.addAll(words);
        prefixes.addAll(kind.equals("jdbc") ? List.of("database", "db", "pg") : List.of());
        return prefixes;
    }

    boolean fits(ServiceType other) {
        return family.equals(other.family);
    }

    public boolean hasClientOn(ClassPath classPath) {
        for (String className : clients) {
            if (classPath.hasClass(className)) {
                return true;
            }
        }
        return false;
    }

    boolean hasTelltale(Spellings credentials) {
        return !Collections.disjoint(credentials.values().keySet(), telltales);
    }

    /** The type of a URI or a JDBC URL. */
    static @Nullable ServiceType ofUri(List<ServiceType> types, String uri) {
        boolean jdbc = Uri.isJdbc(uri);
        String scheme =
                jdbc ? uri.substring(5, Parse.indexOfAny(uri, ":", 5)).toLowerCase(Locale.ROOT) : Uri.schemeOf(uri);
        for (ServiceType type : types) {
            if (scheme != null && type.schemes.contains(scheme) && (!jdbc || type.kind.equals("jdbc"))) {
                return type;
            }
        }
        return null;
    }

    /** The one type that tags or a label name; null for none or several. */
    static @Nullable ServiceType named(List<ServiceType> types, List<String> texts) {
        ServiceType found = null;
        for (ServiceType type : types) {
            if (type.isNamedIn(texts) && (found == null || !(type.fits(found) || type.alsoAVendor))) {
                if (found != null) {
                    return null;
                }
                found = type;
            }
        }
        return found;
    }

    boolean isNamedIn(List<String> texts) {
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
}
