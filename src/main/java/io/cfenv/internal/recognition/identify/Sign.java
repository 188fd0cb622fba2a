package io.cfenv.internal.recognition.identify;

import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one way to say how a binding is known. Among a product's signs, it says that the binding is of that product. In a
 * broker's row it says that too, unless it is {@link #weak}, and it selects the row.
 */
public final class Sign {
    /** Exactly one of these three is set. */
    final @Nullable String label;

    final @Nullable String field;
    final @Nullable String scheme;

    /** What a scheme says of TLS; null where it says nothing. */
    final @Nullable TlsMode tls;

    private String part = "";
    private boolean whole;
    private boolean weak;

    private Sign(@Nullable String label, @Nullable String field, @Nullable String scheme, @Nullable TlsMode tls) {
        this.label = label;
        this.field = field;
        this.scheme = scheme;
        this.tls = tls;
    }

    /** Text that begins a word of the binding's label, type or tags: {@code mongo} is in {@code a9s-mongodb36}. */
    public static Sign label(String text) {
        return new Sign(text.toLowerCase(Locale.ROOT), null, null, null);
    }

    /** A field at the top of the credentials, in any case and punctuation. It also knows a copy in a user-provided service. */
    public static Sign field(String name) {
        return new Sign(null, Spellings.normalise(name), null, null);
    }

    /** The scheme of the binding's URI. */
    public static Sign scheme(String name) {
        return new Sign(null, null, name, null);
    }

    /** A scheme that asks for TLS. */
    public static Sign tlsScheme(String name) {
        return new Sign(null, null, name, TlsMode.ENCRYPT);
    }

    /** A scheme that states plain text, since it has a twin for TLS. */
    public static Sign plainScheme(String name) {
        return new Sign(null, null, name, TlsMode.UNSET);
    }

    /** For a field that must hold this text, or be an object with this key. */
    public Sign holding(String text) {
        part = text;
        return this;
    }

    /** For a label that selects its row only as a whole label or tag. */
    public Sign whole() {
        whole = true;
        return this;
    }

    /** Other products have it too, as they do a vendor's name. It selects its row once the product is known. */
    public Sign weak() {
        weak = true;
        return this;
    }

    boolean isWeak() {
        return weak;
    }

    boolean isWhole() {
        return whole;
    }

    boolean isIn(List<String> labels) {
        for (int i = 0; label != null && i < labels.size(); i++) {
            String lower = labels.get(i).toLowerCase(Locale.ROOT);
            if (whole ? lower.equals(label) : lower.contains(label)) {
                return true;
            }
        }
        return false;
    }

    boolean isIn(Spellings credentials) {
        if (scheme != null) {
            return scheme.equals(Uri.schemeOf(
                    Objects.toString(credentials.text(Spellings.URI), "").strip()));
        }
        Object value = field == null ? null : credentials.values().get(field);
        return value != null
                && (part.isEmpty()
                        || (value instanceof Fields object
                                ? object.containsKey(part)
                                : value.toString().contains(part)));
    }
}
