package io.cfenv.internal.kind.oidc;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.Addresses;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.TlsMaterial;
import io.cfenv.internal.recognition.TlsMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An issuer and this application's client there. Nothing is fetched: all of it follows from the binding. */
final class OidcConnection extends BasicConnection implements Connection.Oidc {
    private static final String UAA_ISSUER = "/oauth/token";

    /** SAP's order of preference among XSUAA's plans. */
    private static final List<String> PLANS = List.of("application", "broker", "space", "default");

    /** Whose endpoints it has. Any issuer that ends like a UAA's is one. */
    final Provider layout;

    final @Nullable String authorizationUri;
    final @Nullable String userInfoUri;
    final @Nullable String logoutUri;
    final @Nullable String scopes;
    private final String plan;

    OidcConnection(BindingFields fields) {
        // A certificate with no key is the client's own, which must not become the only one that is trusted.
        super(
                "oidc",
                fields.tls().hasClientCertificate() || fields.text("certificate") == null
                        ? fields.tls()
                        : TlsMaterial.NONE);
        Provider provider = Provider.of(fields);
        this.plan = provider == Provider.XSUAA
                ? Objects.toString(fields.binding().fields().text("plan"), "")
                : "";
        String given = fields.text(Provider.ISSUER);
        this.layout =
                provider == Provider.OTHER && given != null && given.strip().endsWith(UAA_ISSUER)
                        ? Provider.UAA
                        : provider;
        String own = ownUrl(provider, given, fields);
        String url = checked("url", moved(own, fields));
        String issuer = given == null ? issuerOf(provider, own) : given.strip();
        checked("issuer", issuer);
        String clientId = fields.text("clientid");
        if (clientId == null) {
            throw new CfEnvException(
                    "it has no client id to take as the audience; set " + fields.setting("options.client-id"));
        }
        if (fields.tlsSetting() != null && fields.tlsSetting() != TlsMode.VERIFY_FULL) {
            throw new CfEnvException(
                    "keys for sign-on are fetched only with full verification; remove " + fields.setting("tls"));
        }
        setMode(url.startsWith("https") ? fields.settle(TlsMode.VERIFY_FULL) : TlsMode.UNSET);
        String certificateUrl = tls().hasClientCertificate() ? fields.text("certurl") : null;
        String application = provider == Provider.XSUAA ? fields.text("xsappname") : null;
        String audiences = fields.override(List.of("audiences"));
        String prefix = fields.override(List.of("scopeprefix"));
        put("provider", provider.name().toLowerCase(Locale.ROOT));
        put("url", url);
        put("issuer", issuer);
        put("jwks-uri", endpoint(fields, url, layout.keys, "jwksuri", "jwkseturi"));
        put(
                "token-uri",
                endpoint(
                        fields,
                        certificateUrl == null ? url : checked("certurl", certificateUrl),
                        layout.token,
                        "tokenuri",
                        "tokenendpoint"));
        put("client-id", clientId);
        put("client-secret", fields.text("clientsecret", "secret"));
        put("audiences", audiences != null ? audiences : application == null ? clientId : clientId + "," + application);
        put("scope-prefix", prefix != null ? prefix : application == null ? null : application + ".");
        this.authorizationUri =
                endpoint(fields, url, layout.authorization, "authorizationuri", "authorizationendpoint");
        this.userInfoUri = endpoint(fields, url, layout.userInfo, "userinfouri", "userinfoendpoint");
        this.logoutUri = endpoint(fields, url, layout.logout, "endsessionendpoint");
        this.scopes = fields.text("scope");
        // Quarkus reads these words as "check nothing".
        if (getAudiences().isEmpty() || getAudiences().contains("any") || clientId.contains(",")) {
            throw new CfEnvException(
                    "its client id cannot serve as an audience; set " + fields.setting("options.audiences"));
        }
    }

    private String ownUrl(Provider provider, @Nullable String issuer, BindingFields fields) {
        String url = provider == Provider.OTHER ? null : fields.text(provider.urlField);
        boolean unknown = url == null || (provider == Provider.APPID && url.contains("/v3/"));
        if (unknown && issuer == null) {
            throw new CfEnvException(
                    "its issuer cannot be known from the binding; set " + fields.setting("options.issuer"));
        }
        url = (url == null ? Objects.requireNonNull(issuer) : url).strip().replaceFirst("/+$", "");
        return layout.isUaa() && url.endsWith(UAA_ISSUER) ? url.substring(0, url.length() - UAA_ISSUER.length()) : url;
    }

    private static String moved(String url, BindingFields fields) {
        String address = fields.addressSetting();
        Uri own = Uri.parse(url, null);
        if (address == null || own == null) {
            return url;
        }
        return Uri.schemeOf(address) != null
                ? address
                : own.scheme() + "://" + fields.corrected(List.of(own.hosts())).get(0) + own.path();
    }

    private static String issuerOf(Provider provider, String url) {
        // Tanzu's login server and its UAA are one server under two names, and tokens carry the second.
        String named =
                provider == Provider.UAA ? url.replaceFirst("^(\\w++://(?:[^/]*?\\.)??)login\\.", "$1uaa.") : url;
        return provider.isUaa() ? named + UAA_ISSUER : named;
    }

    private static @Nullable String endpoint(BindingFields fields, String url, @Nullable String path, String... names) {
        String given = fields.text(names);
        if (given != null) {
            // Some issuers tell their keys or policies apart by a query.
            checked(names[0], given);
            return given.strip();
        }
        return path == null ? null : url + path;
    }

    /** Whoever can change an answer in plain text can sign tokens, or read the secret. */
    private static String checked(String name, String url) {
        Uri uri = Uri.parse(url.strip(), null);
        if (uri == null
                || uri.userInfo() != null
                || uri.hosts().contains(",")
                || uri.hosts().contains("\\")) {
            throw new CfEnvException("its " + name + " is not a URL");
        }
        if (!uri.scheme().equals("https") && !(uri.scheme().equals("http") && Addresses.isLoopback(uri.hosts()))) {
            throw new CfEnvException("its " + name + " is not https, which only an issuer on loopback may do without");
        }
        return url.strip().replaceFirst("/+$", "");
    }

    /** That plan is for administering XSUAA, and no user signs on through it. */
    @Override
    protected boolean mayBeDefault() {
        return !plan.equals("apiaccess");
    }

    @Override
    protected boolean outranks(BasicConnection other) {
        return other instanceof OidcConnection rival
                && PLANS.contains(plan)
                && PLANS.indexOf(plan) < PLANS.indexOf(rival.plan);
    }

    @Override
    public String describe() {
        return "; issuer " + Messages.show(getIssuer()) + ", audiences " + Messages.show(getAudiences());
    }
}
