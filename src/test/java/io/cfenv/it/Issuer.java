package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.Percent;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A real issuer on loopback, which signs with the test server's key. */
abstract class Issuer implements AutoCloseable {
    static final String CLIENT_SECRET = "a+b%41${x}" + SECRET;

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Running server;

    abstract Map<String, Object> binding();

    /** Its own token, and that of a caller that was granted its scope. */
    abstract List<String> admitted();

    /** Real tokens that must not sign anybody on, by what they are. */
    abstract Map<String, String> strangers();

    /** Real tokens that may sign a user on, but give no role. */
    Map<String, String> roleless() {
        return Map.of();
    }

    /** The strangers, and forgeries of its own token. */
    final Map<String, String> refused() throws GeneralSecurityException {
        String[] own = admitted().get(0).split("\\.");
        String claims = new String(Base64.getUrlDecoder().decode(own[1]), UTF_8);
        long past = Instant.now().getEpochSecond() - 7200;
        Map<String, String> all = new TreeMap<>(strangers());
        all.put("expired", signed(own[0], claims.replaceAll("\"(exp|iat)\":\\d+", "\"$1\":" + past), "server"));
        all.put("another issuer's", signed(own[0], claims.replaceAll("(\"iss\":\"[^\"]+)", "$1/other"), "server"));
        all.put("with a foreign key", signed(own[0], claims, "client"));
        all.put("unsigned", encode("{\"alg\":\"none\",\"typ\":\"JWT\"}".getBytes(UTF_8)) + "." + own[1] + ".");
        return all;
    }

    /** Shows that the forgeries are refused for what was changed in them, and not for how they are made. */
    final String signedAgain() throws GeneralSecurityException {
        String[] own = admitted().get(0).split("\\.");
        return signed(own[0], new String(Base64.getUrlDecoder().decode(own[1]), UTF_8), "server");
    }

    /** Its own token, with one claim set. */
    final String with(String claim, String value) throws GeneralSecurityException {
        String[] own = admitted().get(0).split("\\.");
        JsonObject claims = Fixtures.parse(new String(Base64.getUrlDecoder().decode(own[1]), UTF_8))
                .asJsonObject();
        return signed(
                own[0],
                Json.PROVIDER
                        .createObjectBuilder(claims)
                        .add(claim, value)
                        .build()
                        .toString(),
                "server");
    }

    private static String signed(String header, String claims, String key) throws GeneralSecurityException {
        String content = header + "." + encode(claims.getBytes(UTF_8));
        java.security.Signature signature = java.security.Signature.getInstance("SHA256withRSA");
        signature.initSign(Certificates.privateKey(key));
        signature.update(content.getBytes(UTF_8));
        return content + "." + encode(signature.sign());
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    /** Asks for a token by POST. The headers are names and values in turn. */
    final JsonObject tokens(String url, String client, String form, String... headers) {
        String body = form + "&client_id=" + Percent.encode(client, "") + "&client_secret="
                + Percent.encode(client.equals("setup") ? "only-for-tests" : CLIENT_SECRET, "");
        return post(url, "application/x-www-form-urlencoded", body, headers);
    }

    final JsonObject post(String url, String type, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .headers("Content-Type", type, "Accept", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body));
        try {
            HttpResponse<String> response = HTTP.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).as("%s: %s", url, response.body()).isBetween(200, 201);
            return Fixtures.parse(response.body()).asJsonObject();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(url + "\n" + server.log(), e);
        }
    }

    @Override
    public void close() {
        server.close();
    }
}
