package io.cfenv.internal.recognition;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.data.UriOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One view over a binding's URI and its separate fields. An exception from here says what the binding lacks. */
public final class BindingFields {
    private final List<Spellings> layers = new ArrayList<>();
    private final @Nullable String uriText;
    private final @Nullable Uri uri;
    private final Spellings options;
    private final TlsMaterial tls;

    BindingFields(ServiceType type, Spellings credentials, UriSearch.@Nullable Found found, @Nullable Fields section) {
        if (found != null) {
            addSection(found.section());
        } else if (section != null) {
            addSection(new Spellings(section));
        }
        for (Map.Entry<String, Object> entry : credentials.values().entrySet()) {
            if (entry.getValue() instanceof Fields nested && type.isNamedIn(List.of(entry.getKey()))) {
                addSection(new Spellings(nested));
            }
        }
        addSection(credentials);
        this.uriText = found == null ? null : found.text();
        this.uri = uriText == null || Uri.isJdbc(uriText) ? null : Uri.parse(uriText, text(Spellings.PASSWORD));
        if (found != null
                && uri == null
                && !Uri.isJdbc(found.text())
                && !type.isOverHttp()
                && !fieldsReplace(found.text())) {
            throw new CfEnvException("its " + Messages.show(found.key())
                    + " has no clear host; percent-encode the password in it, or add a password field");
        }
        this.options = UriOptions.in(uri == null ? "" : uri.query());
        this.tls = new TlsMaterial(layers);
    }

    /** Going on without an unreadable URI must lose neither its password nor its options, which may ask for TLS. */
    private boolean fieldsReplace(String unreadable) {
        return text(Spellings.HOST) != null
                && (text(Spellings.PASSWORD) != null || !unreadable.contains("@"))
                && UriOptions.in(unreadable).values().isEmpty();
    }

    private void addSection(Spellings section) {
        // The URI's section is most often the top level, which need not be searched twice.
        if (layers.contains(section)) {
            return;
        }
        for (String login : List.of("authentication", "auth", "coshmackeys")) {
            if (section.values().get(login) instanceof Fields nested) {
                layers.add(new Spellings(nested));
            }
        }
        layers.add(section);
    }

    public @Nullable String uriText() {
        return uriText;
    }

    /** Null for a JDBC URL too. */
    public @Nullable Uri uri() {
        return uri;
    }

    public TlsMaterial tls() {
        return tls;
    }

    /** The first of the fields, looked for in the product's own section before the top level. */
    public @Nullable String text(String... names) {
        return text(Arrays.asList(names));
    }

    public @Nullable String text(List<String> names) {
        for (Spellings layer : layers) {
            String text = layer.text(names);
            if (text != null) {
                return text;
            }
        }
        return null;
    }

    public boolean flag(String... names) {
        for (String name : names) {
            if (Parse.isYes(text(name))) {
                return true;
            }
        }
        return false;
    }

    /** A separate field beats the URI's, which may not have been encoded. */
    public @Nullable String username() {
        String field = text(Spellings.USERNAME);
        return field == null && uri != null ? uri.username() : field;
    }

    public @Nullable String password() {
        String field = text(Spellings.PASSWORD);
        return field == null && uri != null ? uri.password() : field;
    }

    /** The URI's decoded path with no leading slash, else the first of the fields. */
    public @Nullable String path(String... names) {
        String path = uri == null ? "" : uri.path();
        return path.length() > 1 && path.startsWith("/") ? Percent.decode(path.substring(1)) : text(names);
    }

    /** A TLS port of its own, or -1. */
    public int tlsPort() {
        String port = text("tlsport", "sslport");
        return port == null ? -1 : port(port);
    }

    /** The most that the binding asks for, apart from its URI's options. */
    public TlsMode tlsMode() {
        TlsMode mode = tls.isPresent() || tlsPort() > 0
                ? TlsMode.ENCRYPT
                : TlsRequests.inScheme(uriText == null ? null : Uri.schemeOf(uriText));
        for (Spellings layer : layers) {
            mode = mode.orStronger(TlsRequests.inFields(layer));
        }
        return mode;
    }

    public boolean wantsTls() {
        return tlsMode() != TlsMode.UNSET;
    }

    /** For clients that take TLS from the scheme alone, and would ignore an option that asks for it. */
    public boolean needsSecureScheme() {
        return wantsTls() || TlsRequests.inOptions(options) != TlsMode.UNSET;
    }

    public Spellings options() {
        return options;
    }

    /** Each {@code host} or {@code host:port}, from the URI or else the fields, on the TLS port where there is one. */
    public List<String> addresses() {
        List<String> addresses = new ArrayList<>();
        String host = text(Spellings.HOST);
        if (uri != null) {
            addresses.addAll(List.of(uri.hosts().split(",", -1)));
        } else if (host != null) {
            for (String one : host.split(",", -1)) {
                addresses.add(address(one, text(Spellings.PORT)));
            }
        } else {
            addresses.addAll(listed("hosts", "hostnames", "nodes"));
        }
        if (addresses.isEmpty()) {
            throw new CfEnvException("it has neither a URI nor a host");
        }
        for (int i = 0; tlsPort() > 0 && i < addresses.size(); i++) {
            addresses.set(i, Uri.hostOf(addresses.get(i)) + ":" + tlsPort());
        }
        return addresses;
    }

    /** The addresses in the first of the lists, whose items are strings or objects with a host and a port. */
    public List<String> listed(String... names) {
        List<String> addresses = new ArrayList<>();
        for (Spellings layer : layers) {
            for (String name : names) {
                if (addresses.isEmpty() && layer.values().get(name) instanceof List<?> items) {
                    for (Object item : items) {
                        Spellings node = new Spellings(item instanceof Fields fields ? fields : Fields.EMPTY);
                        String port = node.text("tlsport", "sslport", "port");
                        addresses.add(address(
                                item instanceof String text ? text : node.text(Spellings.HOST),
                                port == null ? text(Spellings.PORT) : port));
                    }
                }
            }
        }
        return addresses;
    }

    private static String address(@Nullable String written, @Nullable String port) {
        String host = written == null ? "" : written.strip();
        if (host.indexOf(':') != host.lastIndexOf(':') && !host.startsWith("[")) {
            host = "[" + host + "]";
        }
        if (!Uri.isHosts(host) || host.contains(",")) {
            throw new CfEnvException("its host is not a host name or an address");
        }
        return port == null || Uri.portOf(host) >= 0 ? host : host + ":" + port(port);
    }

    private static int port(String text) {
        if (!Parse.isPort(Parse.whole(text))) {
            throw new CfEnvException("its port is not a number from 0 to 65535");
        }
        return Parse.digits(Parse.whole(text));
    }

    /** {@code user:password@}, encoded, or nothing where there is neither. */
    public static String userInfo(@Nullable String username, @Nullable String password) {
        if (username == null && password == null) {
            return "";
        }
        return (username == null ? "" : Percent.encode(username, ""))
                + (password == null ? "" : ":" + Percent.encode(password, "")) + "@";
    }
}
