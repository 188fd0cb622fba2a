package io.cfenv.it;

import io.cfenv.Certificates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** npm's oidc-provider, a second issuer that shares no code with UAA. */
final class OidcProvider extends Issuer {
    private static Path installed;

    /** Where a browser may be sent back to. */
    final int applicationPort = Running.freePort();

    final String url;
    final String secureUrl;

    OidcProvider(Path folder) throws IOException {
        int port = Running.freePort();
        int securePort = Running.freePort();
        url = "http://127.0.0.1:" + port;
        secureUrl = "https://127.0.0.1:" + securePort;
        Certificates.writeForServer(folder);
        server = new Command("node", script(), port, securePort)
                .in(folder)
                .with(Map.of(
                        "SECRET", CLIENT_SECRET, "REDIRECT", "https://127.0.0.1:" + applicationPort + "/secured/name"))
                .start(securePort)
                .awaitPort();
    }

    private static synchronized Path script() throws IOException {
        if (installed == null) {
            Path folder = Path.of("target", "applications", "oidc-provider").toAbsolutePath();
            Applications.delete(folder);
            new Command("npm", "install", "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund")
                    .in(Applications.copy(Applications.source("oidc-provider"), folder))
                    .succeed();
            installed = folder;
        }
        return installed.resolve("server.js");
    }

    private String token(String client, String more) {
        return tokens(url + "/token", client, "grant_type=client_credentials&scope=Read" + more)
                .getString("access_token");
    }

    static Map<String, Object> oauth2(Map<String, ?> credentials) {
        return Map.of("name", "idp", "label", "oauth2", "credentials", credentials);
    }

    @Override
    Map<String, Object> binding() {
        return oauth2(Map.of(
                "client-id", "shop", "client-secret", CLIENT_SECRET, "issuer-uri", url, "jwk-set-uri", url + "/jwks"));
    }

    /** Over HTTPS, with no secret, and with every endpoint left to discovery. */
    Map<String, Object> bindingWithCertificate(String ca) {
        return oauth2(Map.of(
                "client-id",
                "x509",
                "issuer-uri",
                secureUrl,
                "ca",
                ca,
                "certificate",
                Certificates.certificate("client"),
                "key",
                Certificates.rsaKey("client")));
    }

    @Override
    List<String> admitted() {
        return List.of(token("shop", ""), token("caller", ""));
    }

    @Override
    Map<String, String> strangers() {
        return Map.of("another application's", token("other", ""), "opaque", token("other", "&resource=urn:opaque"));
    }
}
