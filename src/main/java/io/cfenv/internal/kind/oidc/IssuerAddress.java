package io.cfenv.internal.kind.oidc;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.Addresses;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Broker;
import io.cfenv.internal.recognition.Value;
import java.util.List;
import java.util.Map;

/**
 * Where an issuer is, and what its tokens call it.
 *
 * @param url the server's base URL, with the address setting applied
 * @param isUaa whether it has a UAA's endpoints. Any issuer that ends like a UAA's does
 */
record IssuerAddress(Value url, Value issuer, boolean isUaa) {
    static final List<String> ISSUER = List.of("issuer", "issueruri", "issuerurl");

    private static final String UAA_ISSUER = "/oauth/token";
    private static final Map<String, String> UAA_PATHS = Map.of(
            "keyspath",
            "/token_keys",
            "tokenpath",
            UAA_ISSUER,
            "authorizationpath",
            "/oauth/authorize",
            "userinfopath",
            "/userinfo",
            "logoutpath",
            "/logout.do");

    static IssuerAddress in(BindingFields fields) {
        Broker broker = fields.broker();
        Value given = fields.find(ISSUER);
        boolean isUaa = broker.implies("provider").isPresent()
                ? broker.implies("server").isPresent()
                : given.word().endsWith(UAA_ISSUER);
        Value server = base(fields.find("serverurl"), isUaa);
        Value issuing = base(fields.find("issuingurl"), isUaa)
                .or(server.onlyIf(!broker.implies("issuerapart").isPresent()));
        Value issuer = given.as(given.word())
                .or(
                        isUaa
                                ? Value.guess(issuing.word() + UAA_ISSUER, "a UAA names itself after its URL")
                                        .onlyIf(issuing.isPresent())
                                : issuing);
        if (!issuer.isPresent()) {
            throw new CfEnvException(
                    "its issuer cannot be known from the binding; set " + fields.setting("options.issuer"));
        }
        Value url = moved(server.or(base(given, isUaa)), fields);
        checked("url", url);
        // Where the server is known apart, an issuer is only a name to compare, and may have no scheme.
        if (!server.isPresent() || Uri.schemeOf(issuer.word()) != null) {
            checked("issuer", issuer);
        }
        return new IssuerAddress(base(url, false), issuer, isUaa);
    }

    private static Value base(Value url, boolean isUaa) {
        return url.as(url.word().replaceFirst(isUaa ? "(" + UAA_ISSUER + ")?(?<!/)/*+$" : "(?<!/)/++$", ""));
    }

    private static Value moved(Value url, BindingFields fields) {
        Value address = fields.hosts().setting();
        Uri own = Uri.parse(url.word(), null);
        if (!address.isPresent() || own == null) {
            return url;
        }
        return Uri.schemeOf(address.word()) != null
                ? address
                : address.as(own.scheme() + "://"
                        + fields.hosts().corrected(List.of(own.hosts())).get(0) + own.path());
    }

    /** The same issuer, asked at another URL where there is one. */
    IssuerAddress at(String name, Value other, BindingFields fields) {
        return other.isPresent() ? new IssuerAddress(base(asSafe(name, other, fields), false), issuer, isUaa) : this;
    }

    /** An endpoint that the binding gives, else the one that such a server has; absent where only discovery tells. */
    Value endpoint(BindingFields fields, String path, String... names) {
        Value given = fields.find(names);
        String known =
                isUaa ? UAA_PATHS.get(path) : fields.broker().implies(path).text();
        return given.isPresent() ? asSafe(names[0], given, fields) : url.as(known == null ? null : url.word() + known);
    }

    /** Loopback excuses plain http only where the server itself is reached that way. */
    private Value asSafe(String name, Value other, BindingFields fields) {
        if (isHttps(url) && !isHttps(checked(name, other))) {
            throw new CfEnvException(
                    "its " + name + " is plain http, though its server is reached over TLS; give an https URL in "
                            + fields.setting("options." + name));
        }
        return checked(name, other);
    }

    static boolean isHttps(Value url) {
        return "https".equals(Uri.schemeOf(url.word()));
    }

    /** Whoever can change an answer in plain text can sign tokens, or read the secret. */
    private static Value checked(String name, Value url) {
        Uri uri = Uri.parse(url.word(), null);
        if (uri == null
                || uri.userInfo() != null
                || uri.hosts().contains(",")
                || uri.hosts().contains("\\")) {
            throw new CfEnvException("its " + name + " is not a URL");
        }
        if (!uri.scheme().equals("https") && !(uri.scheme().equals("http") && Addresses.isLoopback(uri.hosts()))) {
            throw new CfEnvException("its " + name + " is not https, which only an issuer on loopback may do without");
        }
        return url.as(url.word());
    }
}
