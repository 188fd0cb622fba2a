package io.cfenv.internal.kind.oidc;

import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.BindingFields;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sign-on services, with where each keeps its URL and its endpoints. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
enum Provider {
    XSUAA("url", "/token_keys", "/oauth/token", "/oauth/authorize", "/userinfo", "/logout.do", "xsuaa"),
    IAS("url", "/oauth2/certs", "/oauth2/token", "/oauth2/authorize", "/oauth2/userinfo", "/oauth2/logout", "identity"),
    UAA(
            "authdomain",
            "/token_keys",
            "/oauth/token",
            "/oauth/authorize",
            "/userinfo",
            "/logout.do",
            "p-identity",
            "p.identity",
            "cloud-gov-identity-provider"),
    APPID("oauthserverurl", "/publickeys", "/token", "/authorization", "/userinfo", null, "appid"),
    /** Its endpoints are in the binding, or are discovered by the runtime. */
    OTHER("issueruri", null, null, null, null, null, "oauth2", "oidc", "openid");

    static final List<String> ISSUER = List.of("issuer", "issueruri", "issuerurl");

    final String urlField;
    final @Nullable String keys;
    final @Nullable String token;
    final @Nullable String authorization;
    final @Nullable String userInfo;
    final @Nullable String logout;
    private final List<String> labels;

    Provider(
            String urlField,
            @Nullable String keys,
            @Nullable String token,
            @Nullable String authorization,
            @Nullable String userInfo,
            @Nullable String logout,
            String... labels) {
        this.urlField = urlField;
        this.keys = keys;
        this.token = token;
        this.authorization = authorization;
        this.userInfo = userInfo;
        this.logout = logout;
        this.labels = List.of(labels);
    }

    static @Nullable Provider ofLabel(Binding binding) {
        return named(List.of(binding.label(), Objects.toString(binding.fields().text("type"), "")));
    }

    static @Nullable Provider ofTags(Binding binding) {
        return named(binding.tags());
    }

    private static @Nullable Provider named(List<String> texts) {
        for (Provider provider : values()) {
            for (String text : texts) {
                if (provider.labels.contains(text.toLowerCase(Locale.ROOT))) {
                    return provider;
                }
            }
        }
        return null;
    }

    /** By its label, else by its fields, for credentials that were copied into a user-provided service. */
    static Provider of(BindingFields fields) {
        Provider named = ofLabel(fields.binding());
        if (named != null) {
            return named;
        }
        if (fields.text("xsappname") != null) {
            return XSUAA;
        }
        for (Provider provider : List.of(UAA, APPID)) {
            if (fields.text(provider.urlField) != null) {
                return provider;
            }
        }
        return fields.text("apptid") != null ? IAS : Objects.requireNonNullElse(ofTags(fields.binding()), OTHER);
    }

    boolean isUaa() {
        return this == XSUAA || this == UAA;
    }
}
