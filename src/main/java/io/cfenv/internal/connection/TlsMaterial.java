package io.cfenv.internal.connection;

import io.cfenv.internal.data.Uri;
import org.jspecify.annotations.Nullable;

/** The certificates and the key that a binding carries, as PEM text. */
public final class TlsMaterial {
    public static final TlsMaterial NONE = new TlsMaterial(null, null, null, null, "", Value.NONE);

    private final @Nullable String ca;
    private final @Nullable String certificate;
    private final @Nullable String key;
    private final @Nullable String unreadable;
    private final String unreadableText;
    private final Value origin;

    /** A field that should hold a certificate and does not is given by its name and its text. */
    public TlsMaterial(
            @Nullable String ca,
            @Nullable String certificate,
            @Nullable String key,
            @Nullable String unreadable,
            String unreadableText,
            Value origin) {
        this.origin = origin;
        this.ca = ca;
        this.certificate = certificate;
        this.key = key;
        this.unreadable = unreadable;
        this.unreadableText = unreadableText;
    }

    public boolean isPresent() {
        return ca != null || certificate != null;
    }

    public boolean hasClientCertificate() {
        return certificate != null;
    }

    public @Nullable String ca() {
        return ca;
    }

    public @Nullable String certificate() {
        return certificate;
    }

    public @Nullable String key() {
        return key;
    }

    /** The first field or setting that it was read from. */
    public Value origin() {
        return origin;
    }

    /** libpq's word for them. */
    public boolean wantsJvmAuthorities() {
        return unreadableText.equals("system");
    }

    public @Nullable String unreadable() {
        return wantsJvmAuthorities() ? null : unreadable;
    }

    public boolean isLink() {
        return Uri.schemeOf(unreadableText) != null && unreadableText.startsWith("http");
    }
}
