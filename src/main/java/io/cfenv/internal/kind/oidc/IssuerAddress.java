package io.cfenv.internal.kind.oidc;

import static io.cfenv.internal.kind.oidc.OidcKind.AUTHORIZATION_PATH;
import static io.cfenv.internal.kind.oidc.OidcKind.ISSUER;
import static io.cfenv.internal.kind.oidc.OidcKind.ISSUER_APART;
import static io.cfenv.internal.kind.oidc.OidcKind.ISSUING_URL;
import static io.cfenv.internal.kind.oidc.OidcKind.KEYS_PATH;
import static io.cfenv.internal.kind.oidc.OidcKind.LOGOUT_PATH;
import static io.cfenv.internal.kind.oidc.OidcKind.PROVIDER;
import static io.cfenv.internal.kind.oidc.OidcKind.SERVER_URL;
import static io.cfenv.internal.kind.oidc.OidcKind.TOKEN_PATH;
import static io.cfenv.internal.kind.oidc.OidcKind.UAA;
import static io.cfenv.internal.kind.oidc.OidcKind.USER_INFO_PATH;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import java.util.List;
import java.util.Map;

/**
 * Where an issuer is, and what its tokens call it.
 *
 * @param url the server's base URL, with the address setting applied
 * @param isUaa whether it has a UAA's endpoints. Any issuer that ends like a UAA's does
 */
record IssuerAddress(Value url, Value issuer, boolean isUaa) {

    private static final String UAA_ISSUER = "/oauth/token";
    private static final Map<Field, String> UAA_PATHS = Map.of(
            KEYS_PATH,
            "/token_keys",
            TOKEN_PATH,
            UAA_ISSUER,
            AUTHORIZATION_PATH,
            "/oauth/authorize",
            USER_INFO_PATH,
            "/userinfo",
            LOGOUT_PATH,
            "/logout.do");

    static IssuerAddress in(BindingFields fields) {

        Value given = fields.find(ISSUER);
        boolean isUaa = fields.implied(PROVIDER).isPresent()
                ? fields.implied(UAA).isPresent()
                : given.word().endsWith(UAA_ISSUER);
        Value server = base(fields.find(SERVER_URL), isUaa);
        Value issuing = base(fields.find(ISSUING_URL), isUaa)
                .or(server.onlyIf(!fields.implied(ISSUER_APART).isPresent()));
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
    IssuerAddress at(Field field, Value other, BindingFields fields) {
        return other.isPresent() ? new IssuerAddress(base(asSafe(field, other, fields), false), issuer, isUaa) : this;
    }

    /** An endpoint that the binding gives, else the one that such a server has; absent where only discovery tells. */
    Value endpoint(BindingFields fields, Field path, Field whole) {
        Value given = fields.find(whole);
        String known = isUaa ? UAA_PATHS.get(path) : fields.implied(path).text();
        return given.isPresent() ? asSafe(whole, given, fields) : url.as(known == null ? null : url.word() + known);
    }

    /** Loopback excuses plain http only where the server itself is reached that way. */
    private Value asSafe(Field field, Value other, BindingFields fields) {
        String name = field.spellings().get(0);
        if (isHttps(url) && !isHttps(checked(name, other))) {
            throw new CfEnvException(
                    "its " + name + " is plain http, though its server is reached over TLS; give an https URL in "
                            + fields.setting(field.setting()));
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
