package io.cfenv.internal.recognition;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.data.UriOptions;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One view over a binding's URI, its separate fields and the settings that correct them. An exception from here says
 * what the binding lacks.
 */
public final class BindingFields {
    private static final List<String> HOST =
            List.of("endpointaddress", "fqdn", "fullyqualifieddomainname", "datasource");
    private static final List<String> USERNAME = List.of("masterusername", "administratorlogin");
    private static final List<String> PASSWORD =
            List.of("masterpassword", "loginpassword", "administratorloginpassword");
    private static final List<String> NODES = List.of("hosts", "hostnames", "nodes", "addresses");

    private final Binding binding;
    private final Corrections corrections;
    private final Spellings overrides;
    private final Set<String> overridesRead = new HashSet<>();
    private final List<Spellings> layers;
    private final @Nullable String uriText;
    private final @Nullable Uri uri;
    private final List<String> moreUris;
    private final Spellings options;
    private final @Nullable TlsMode tlsSetting;
    private final TlsMaterial tls;
    private final List<String> problems = new ArrayList<>();

    BindingFields(
            ServiceType type,
            Binding binding,
            Layers found,
            UriSearch.@Nullable Found uriFound,
            Corrections corrections) {
        this.binding = binding;
        this.corrections = corrections;
        this.overrides = new Spellings(Fields.copyOf(corrections.options()));
        this.layers = found.all;
        this.tlsSetting = TlsMode.ofSetting(corrections);
        this.uriText = uriFound == null ? null : Uri.withPlainHost(uriFound.text());
        this.moreUris = uriFound != null && uriFound.section().values().get("uris") instanceof List<?> uris
                ? uris.stream().map(String::valueOf).toList()
                : List.of();
        this.uri = uriText == null || Uri.isJdbc(uriText) ? null : Uri.parse(uriText, passwordField());
        if (uriFound != null
                && uri == null
                && !Uri.isJdbc(uriFound.text())
                && !type.isOverHttp()
                && !fieldsReplace(uriFound.text())) {
            throw new CfEnvException("its " + Messages.show(uriFound.key())
                    + " has no clear host; percent-encode the password in it, or add a password field");
        }
        this.options = UriOptions.in(uri == null ? "" : uri.query());
        this.tls = new CertificateSearch(binding.credentials(), overrides, layers, uriText, overridesRead).find();
    }

    /** Going on without an unreadable URI must lose neither its password nor its options, which may ask for TLS. */
    private boolean fieldsReplace(String unreadable) {
        return text(Spellings.HOST) != null
                && (passwordField() != null || !unreadable.contains("@"))
                && UriOptions.in(unreadable).values().isEmpty();
    }

    public Binding binding() {
        return binding;
    }

    public boolean has(Quirks quirk) {
        return quirk.appliesTo(binding);
    }

    public @Nullable String uriText() {
        return uriText;
    }

    /** Null for a JDBC URL too. */
    public @Nullable Uri uri() {
        return uri;
    }

    /** Those of the URI. */
    public Spellings options() {
        return options;
    }

    /** The first of the fields: in the settings, in the product's own section, then at the top level. */
    public @Nullable String text(String... names) {
        return text(Arrays.asList(names));
    }

    public @Nullable String text(List<String> names) {
        String text = override(names);
        for (int i = 0; text == null && i < layers.size(); i++) {
            text = layers.get(i).text(names);
        }
        return text;
    }

    /** The same, for a field that may be a list or an object. */
    public @Nullable Object value(List<String> names) {
        Object value = override(names);
        for (Spellings layer : layers) {
            for (int i = 0; value == null && i < names.size(); i++) {
                value = layer.values().get(names.get(i));
            }
        }
        return value;
    }

    /** The first of the fields that a setting gives. */
    public @Nullable String override(List<String> names) {
        overridesRead.addAll(overrides.values().isEmpty() ? List.of() : names);
        return overrides.text(names);
    }

    /** The options in settings that no field took, which the caller is to give to the driver. */
    public Map<String, String> takeDriverOptions() {
        Map<String, String> rest = new LinkedHashMap<>();
        for (Map.Entry<String, String> option : corrections.options().entrySet()) {
            if (overridesRead.add(Spellings.normalise(option.getKey()))) {
                rest.put(option.getKey(), option.getValue());
            }
        }
        return rest;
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
        field = field == null && uri != null ? uri.username() : field;
        return field == null ? text(USERNAME) : field;
    }

    public @Nullable String password() {
        String field = passwordField();
        field = field == null && uri != null ? uri.password() : field;
        return field == null ? text(PASSWORD) : field;
    }

    private @Nullable String passwordField() {
        return text(Spellings.PASSWORD);
    }

    /** A setting, else the URI's decoded path with no leading slash, else the first of the fields. */
    public @Nullable String path(String... names) {
        String path = uri == null || override(Arrays.asList(names)) != null ? "" : uri.path();
        return path.length() > 1 && path.startsWith("/") ? Percent.decode(path.substring(1)) : text(names);
    }

    /** The address that a setting gives, or null. */
    public @Nullable String addressSetting() {
        return corrections.get("address");
    }

    /** Each {@code host} or {@code host:port}: from a setting, the URI or else the fields, on the TLS port if any. */
    public List<String> addresses() {
        if (addressSetting() != null) {
            return corrected(
                    uri != null ? List.of(uri.hosts().split(",", -1)) : Addresses.in("h", text(Spellings.PORT)));
        }
        String host = text(Spellings.HOST);
        host = host == null ? text(HOST) : host;
        List<String> addresses = uri != null
                ? List.of(uri.hosts().split(",", -1))
                : host != null ? Addresses.in(host, text(Spellings.PORT)) : listed(NODES);
        if (addresses.isEmpty()) {
            throw new CfEnvException("it has neither a URI nor a host");
        }
        return onTlsPort(addresses);
    }

    /** The addresses in the setting, on the binding's own port where they name none; else the given ones. */
    public List<String> corrected(List<String> own) {
        if (addressSetting() == null) {
            return own;
        }
        return Addresses.withPort(
                Addresses.in(addressSetting(), null),
                own.isEmpty() ? -1 : Uri.portOf(onTlsPort(own).get(0)));
    }

    /** The addresses, then the other nodes that the binding lists. */
    public List<String> nodes() {
        List<String> nodes = new ArrayList<>(addresses());
        if (addressSetting() != null) {
            return nodes;
        }
        for (String other : moreUris) {
            Uri node = Uri.parse(other.strip(), passwordField());
            if (node != null && uri != null && node.scheme().equals(uri.scheme())) {
                nodes.addAll(List.of(node.hosts().split(",", -1)));
            }
        }
        try {
            nodes.addAll(moreUris.size() > 1 ? List.of() : Addresses.in(value(NODES), null));
        } catch (CfEnvException unreadable) {
            problem("its list of nodes is not used, as " + unreadable.getMessage(), "address");
        }
        return Addresses.withPort(onTlsPort(nodes), Uri.portOf(nodes.get(0)));
    }

    private List<String> onTlsPort(List<String> addresses) {
        List<String> moved = new ArrayList<>();
        int port = tlsSetting == TlsMode.OFF ? -1 : tlsPort();
        for (String address : addresses) {
            moved.add(port > 0 ? Uri.hostOf(address) + ":" + port : address);
        }
        return moved;
    }

    /** The addresses in the first of the fields, on the binding's port where they name none. */
    public List<String> listed(List<String> names) {
        return Addresses.in(value(names), text(Spellings.PORT));
    }

    private int tlsPort() {
        String port = text("tlsport", "sslport");
        return port == null ? -1 : Addresses.port(port);
    }

    /** None where a setting turns TLS off. */
    public TlsMaterial tls() {
        return tlsSetting == TlsMode.OFF ? TlsMaterial.NONE : tls;
    }

    /** The most that the binding asks for, apart from its URI's options. */
    public TlsMode tlsMode() {
        TlsMode mode = tls.isPresent() || tlsPort() > 0
                ? TlsMode.ENCRYPT
                : TlsRequests.inScheme(uriText == null ? null : Uri.schemeOf(uriText));
        for (Spellings layer : layers) {
            mode = mode.orStronger(TlsRequests.inFields(layer));
        }
        return tls.wantsJvmAuthorities() ? TlsMode.VERIFY_FULL : mode;
    }

    public boolean hasCertificates() {
        return tls.isPresent();
    }

    public @Nullable TlsMode tlsSetting() {
        return tlsSetting;
    }

    /** The mode for a client that verifies whenever it uses TLS. The kind may have seen a request of its own. */
    public TlsMode verifiedOrNone(boolean asked) {
        return settle(
                asked || tlsMode().isOn() || TlsRequests.inOptions(options).isOn()
                        ? TlsMode.VERIFY_FULL
                        : TlsMode.UNSET);
    }

    /** The mode to use: the setting's, else the one that was asked for. */
    public TlsMode settle(TlsMode asked) {
        String unreadable = tls.unreadable();
        if (unreadable != null && tlsSetting == null) {
            // Going on would mean less verification than was meant. A link at least says that the CA is elsewhere.
            if (!tls.isLink() || !asked.isOn()) {
                throw new CfEnvException("its " + unreadable + " is not a certificate in PEM form");
            }
            problem(
                    "its " + unreadable + " is a link, which is not fetched, so only the JVM's CAs are trusted."
                            + " Give the CA as PEM text",
                    "options.ca");
        }
        if (tlsSetting != null && asked.isOn() && tlsSetting.compareTo(asked) < 0) {
            problems.add(setting("tls") + "=" + tlsSetting.settingWord() + " is less than the " + asked.settingWord()
                    + " that the binding asks for. Remove the setting where the network is not trusted.");
        }
        return tlsSetting == null ? asked : tlsSetting;
    }

    /** The setting for a part of this binding, as a message names it. */
    public String setting(String part) {
        return corrections.setting(part);
    }

    public void problem(String whatAndFix) {
        problems.add(whatAndFix);
    }

    /** Names something that could not be used, and the part of the settings that mends it. */
    public void problem(String what, String part) {
        problems.add(what + "; to mend that, set " + setting(part) + ".");
    }

    /** All problems, once the kind has read what it can. */
    List<String> problems(BasicConnection connection) {
        for (String option : takeDriverOptions().keySet()) {
            problems.add(setting("options." + Messages.show(option))
                    + " is ignored: this kind has no such field or option.");
        }
        if (tlsSetting == null) {
            new UnusedTls(this, connection).report();
        }
        return problems;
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
