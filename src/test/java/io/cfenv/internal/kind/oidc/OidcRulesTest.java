package io.cfenv.internal.kind.oidc;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import io.cfenv.internal.wiring.Wired;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OidcRulesTest {
    private static final String OIDC = "quarkus.oidc.";

    private final Wired app = new Wired("OidcRecorder");

    private static Map<String, Object> xsuaa(String name, String plan) {
        return Map.of(
                "name",
                name,
                "label",
                "xsuaa",
                "plan",
                plan,
                "credentials",
                Map.of(
                        "clientid",
                        "sb-" + name,
                        "xsappname",
                        name,
                        "uaadomain",
                        "example",
                        "clientsecret",
                        SECRET,
                        "url",
                        "https://t.example"));
    }

    @Test
    void fixesTheIssuerAndTheAudienceAndSendsTheSecretByPost() {
        app.properties.putAll(Map.of(
                OIDC + "auth-server-url", "http://localhost:8180/realms/dev",
                OIDC + "token.issuer", "any",
                OIDC + "token.audience", "any",
                OIDC + "token.allow-opaque-token-introspection", "true",
                OIDC + "credentials.secret", "dev"));
        assertThat(app.served(xsuaa("shop", "application")))
                .containsAllEntriesOf(Map.of(
                        OIDC + "token.issuer", "https://t.example/oauth/token",
                        OIDC + "token.audience", "sb-shop,shop",
                        OIDC + "jwks-path", "https://t.example/token_keys",
                        OIDC + "token.allow-opaque-token-introspection", "false",
                        OIDC + "token.allow-jwt-introspection", "false",
                        OIDC + "credentials.secret", "",
                        OIDC + "credentials.client-secret.method", "post"));
        assertThat(app.logs).containsExactly("INFO quarkus.oidc.* is configured from binding 'shop'");
    }

    @ParameterizedTest
    @CsvSource({
        "OidcRecorder, quarkus.oidc.auth-server-url, https://own.example",
        "OidcRecorder, quarkus.oidc.auth-server-url, https://localhost.own.example",
        "OidcRecorder, quarkus.oidc.token.issuer, https://own.example",
        "OidcRecorder, quarkus.oidc.other.auth-server-url, https://own.example",
        "OidcClientRecorder, quarkus.oidc-client.token-path, https://own.example/token",
        "MpJwtValidator, mp.jwt.verify.issuer, own",
        "MpJwtValidator, mp.jwt.verify.publickey.location, publicKey.pem"
    })
    void anotherIssuerIsReplacedOnlyWhenASettingNamesTheBinding(String extension, String key, String value) {
        Wired own = new Wired(extension);
        own.properties.put(key, value);
        assertThat(own.served(xsuaa("shop", "application"))).isEmpty();
        assertThat(own.logs).singleElement().asString().contains("left alone", "cfenv.autoconfig.oidc.service");
        own.properties.put("cfenv.autoconfig.oidc.service", "shop");
        assertThat(own.served(xsuaa("shop", "application")).values()).contains("https://t.example/oauth/token");
    }

    @ParameterizedTest
    @CsvSource({
        "OidcRecorder, quarkus.oidc.token.audience",
        "OidcRecorder, quarkus.oidc.token.audience[0]",
        "OidcRecorder, quarkus.oidc.roles.role-claim-path",
        "MpJwtValidator, mp.jwt.verify.audiences",
        "MpJwtValidator, smallrye.jwt.required.claims"
    })
    void aCheckOfTheApplicationsOwnStays(String extension, String key) {
        Wired own = new Wired(extension);
        own.properties.put(key, "narrow");
        assertThat(own.served(xsuaa("shop", "application")))
                .isNotEmpty()
                .doesNotContainKeys(key, key.replace("[0]", ""));
    }

    @ParameterizedTest
    @CsvSource({"public-key, k", "provider, google", "token.require-jwt-introspection-only, true"})
    void otherWaysOfVerifyingAreLeftAlone(String key, String value) {
        app.properties.put(OIDC + key, value);
        assertThat(app.served(xsuaa("shop", "application"))).isEmpty();
    }

    @Test
    void severalWithNoRuleGiveNone() {
        assertThat(app.served(xsuaa("a", "application"), xsuaa("b", "application"), xsuaa("c", "broker")))
                .isEmpty();
        assertThat(app.logs)
                .anyMatch(line -> line.startsWith("WARNING") && line.contains("cfenv.autoconfig.oidc.service"));
        assertThat(app.served(xsuaa("a", "apiaccess"))).isEmpty();
        assertThat(app.logs).noneMatch(line -> line.contains("Several"));
        assertThat(app.served(xsuaa("a", "default"), xsuaa("b", "space"))).containsEntry(OIDC + "client-id", "sb-b");
    }

    @Test
    void jwtNamesTheSettingWhereTheKeysAreNotKnown() {
        Wired jwt = new Wired("MpJwtValidator");
        assertThat(jwt.served(binding("idp", Map.of("client-id", "c", "issuer-uri", "https://i.example"), "oauth2")))
                .isEmpty();
        assertThat(jwt.logs).singleElement().asString().contains("options.jwks-uri");
    }

    @Test
    void theConnectionIsTyped() {
        Connection.Oidc oidc = Fixtures.withServices(services(xsuaa("shop", "application")))
                .getService("shop")
                .flatMap(service -> service.getConnection(Connection.Oidc.class))
                .orElseThrow();
        assertThat(List.of(
                        oidc.getProvider(),
                        oidc.getAudiences(),
                        oidc.getScopePrefix().get(),
                        oidc.getClientSecret().get()))
                .containsExactly("xsuaa", List.of("sb-shop", "shop"), "shop.", SECRET);
        assertThat(oidc.toString()).doesNotContain(SECRET);
    }

    @Test
    void anOnPremiseIssuerIsShownAsAGuess() {
        app.served(binding(
                "uaa",
                Map.of("clientid", "c", "xsappname", "a", "url", "https://h.example:30032/uaa-security"),
                "xsuaa"));

        assertThat(app.logs)
                .noneMatch(line -> line.startsWith("WARNING"))
                .anyMatch(line -> line.contains("issuer is guessed") && line.contains("options.issuer"));
    }
}
