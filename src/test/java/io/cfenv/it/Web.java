package io.cfenv.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** The JDK's HTTP client, for trials that make the calls of a Quarkus extension. */
final class Web {
    private Web() {}

    /** @param ca the only one that it trusts, or null for the JVM's */
    static HttpClient client(String ca, boolean withCertificate) throws Exception {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        CertificateFactory x509 = CertificateFactory.getInstance("X.509");
        if (ca != null) {
            store.setCertificateEntry("ca", x509.generateCertificate(new ByteArrayInputStream(ca.getBytes(UTF_8))));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(ca == null ? null : store);
        if (withCertificate) {
            store.setKeyEntry(
                    "client",
                    Certificates.privateKey("client"),
                    Certificates.PASSWORD,
                    x509.generateCertificates(new ByteArrayInputStream(
                                    Certificates.certificate("client").getBytes(UTF_8)))
                            .toArray(new Certificate[0]));
        }
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(store, Certificates.PASSWORD);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(context)
                .build();
    }

    /** Gives the body, and throws unless the call succeeds. A null body makes it a GET. */
    static String call(HttpClient client, String url, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url)).timeout(Duration.ofSeconds(30));
        if (headers.length > 0) {
            request.headers(headers);
        }
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(body));
        }
        HttpResponse<String> answer = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() / 100 != 2) {
            throw new IOException(answer.statusCode() + " " + answer.body());
        }
        return answer.body();
    }

    static JsonObject json(HttpClient client, String url, String body, String... headers) throws Exception {
        return Fixtures.parse(call(client, url, body, headers)).asJsonObject();
    }
}
