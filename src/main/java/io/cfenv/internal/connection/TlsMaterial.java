package io.cfenv.internal.connection;

import io.cfenv.internal.data.Pem;
import io.cfenv.internal.data.Uri;
import java.security.GeneralSecurityException;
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
    private final @Nullable String operators;

    /** A field that should hold a certificate and does not is given by its name and its text. */
    public TlsMaterial(
            @Nullable String ca,
            @Nullable String certificate,
            @Nullable String key,
            @Nullable String unreadable,
            String unreadableText,
            Value origin) {
        this(ca, certificate, key, unreadable, unreadableText, origin, null);
    }

    private TlsMaterial(
            @Nullable String ca,
            @Nullable String certificate,
            @Nullable String key,
            @Nullable String unreadable,
            String unreadableText,
            Value origin,
            @Nullable String operators) {
        this.operators = operators;
        this.origin = origin;
        this.ca = ca;
        this.certificate = certificate;
        this.key = key;
        this.unreadable = unreadable;
        this.unreadableText = unreadableText;
    }

    /** For a binding with no CA: these, with the operator's CAs beside the JVM's. */
    public TlsMaterial withOperators(String pem) {
        return new TlsMaterial(ca, certificate, key, unreadable, unreadableText, origin, pem);
    }

    public TlsMaterial withoutClientCertificate() {
        return new TlsMaterial(ca, null, null, unreadable, unreadableText, origin, operators);
    }

    public boolean hasOperators() {
        return operators != null;
    }

    /** Whether a client that is told nothing would trust other CAs than it should. */
    public boolean hasAuthorities() {
        return ca != null || operators != null;
    }

    /** All that is to be trusted: the binding's CA alone, or else the JVM's and the operator's. */
    public String authorities() throws GeneralSecurityException {
        return ca != null ? ca : Pem.jvmAuthorities() + (operators == null ? "" : operators);
    }

    /** Whether the binding has a certificate of its own. */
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
