package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Quarkus' OIDC client asks a real issuer for the binding's scope and audience. */
@Tag("full")
class TokenScopeIT {
    @TempDir
    Path folder;

    private HttpResponse<String> token(OidcProvider issuer, String audience, String... options) {
        int port = Running.freePort();
        Map<String, Object> binding = OidcProvider.oauth2(Map.of(
                "issuer-uri",
                issuer.url,
                "client-id",
                "shop",
                "client-secret",
                Issuer.CLIENT_SECRET,
                "scope",
                "Read",
                "audience",
                audience));
        try (Running app = Command.java(
                        List.of(options),
                        "-jar",
                        Applications.built("quarkus-sign-on", "-Poidc").resolve("quarkus-app/quarkus-run.jar"))
                .with(Platform.variables(port, binding))
                .start(port)
                .awaitLog(QuarkusIT.READY)) {
            return app.send("/secured/token");
        }
    }

    @Test
    void theBindingsScopeAndAudienceReachTheIssuerUnlessTheApplicationHasItsOwn() throws IOException {
        try (OidcProvider issuer = new OidcProvider(folder.resolve("issuer"))) {
            String claims =
                    token(issuer, "urn:api", "-Dcfenv.check=fail").body().split("\\.")[1];
            assertThat(Base64.getUrlDecoder().decode(claims)).asString().contains("\"scope\":\"Read\"");
            assertThat(token(issuer, "urn:unknown").statusCode()).isEqualTo(500);
            assertThat(token(
                                    issuer,
                                    "urn:unknown",
                                    "-Dcfenv.check=fail",
                                    "-Dquarkus.oidc-client.grant-options.client.audience=urn:api")
                            .statusCode())
                    .isEqualTo(200);
        }
    }
}
