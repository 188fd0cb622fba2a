package io.cfenv.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;

/** Asks the probe's Links as the platform's router would. It writes to a socket, since a client tidies odd requests. */
record Router(Running app) {
    static final String HTTPS = "X-Forwarded-Proto: https";

    private static final String HOST = "shop.example";
    private static final List<String> PIECES = List.of(
            "a", "b", "a", "/", "//", "%2F", "%25", "%252F", "%2e%2e", "..", ".", ";m=1", ";m=%3B", "%3B", "+", "%2B",
            "%20", "%3F", "%23", "%26", "&q=", "=", "%C3%A9", ":", "@", ",", "|", "{", "%7Bx%7D", "%");
    private static final List<String> HOSTS =
            List.of("shop.example:8443", "shop.example:80", "[::1]:8443", "[::1]", "my_shop.example", "[:::]", "a@b");

    record Answer(int status, String location, String body) {}

    Answer get(String target, String host, String... headers) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), app.port())) {
            socket.setSoTimeout(20_000);
            String request = "GET " + target + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n"
                    + (headers.length == 0 ? "" : String.join("\r\n", headers) + "\r\n") + "\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            InputStream in = new BufferedInputStream(socket.getInputStream());
            String head = readUntil(in, "\r\n\r\n");
            // Helidon 4 keeps the connection open, so its end does not mark the body's.
            String length = header(head, "Content-Length");
            String body = !length.isEmpty()
                    ? new String(in.readNBytes(Integer.parseInt(length)), UTF_8)
                    : header(head, "Transfer-Encoding").isEmpty() ? "" : readUntil(in, "0\r\n\r\n");
            return new Answer(
                    head.isEmpty() ? 0 : Integer.parseInt(head.substring(9, 12)), header(head, "Location"), body);
        } catch (IOException e) {
            throw new UncheckedIOException(target, e);
        }
    }

    private static String readUntil(InputStream in, String end) throws IOException {
        String text = "";
        for (int next; !text.endsWith(end) && (next = in.read()) >= 0; ) {
            text += (char) next;
        }
        return text;
    }

    private static String header(String head, String name) {
        Matcher line = Pattern.compile("(?im)^" + name + ": (.*)").matcher(head);
        return line.find() ? line.group(1) : "";
    }

    private Answer uris(String... headers) {
        return get("/links/uris?q=a%26b", HOST, headers);
    }

    void assertLinksFollowTheRouter() {
        for (String host : List.of(HOST, HOST + ":8443", "[::1]:8443")) {
            assertThat(get("/links/uris?q=a%26b", host, HTTPS).body())
                    .as(app.log())
                    .isEqualTo("@/ @/links/uris @/links/uris?q=a%26b".replace("@", "https://" + host));
            for (String path : List.of("/links/redirect", "/links/created")) {
                assertThat(get(path, host, HTTPS).location()).isEqualTo("https://" + host + "/links/uris");
            }
        }
        assertThat(uris("X-Forwarded-Proto: HTTPS, http")).isEqualTo(uris(HTTPS));
        assertThat(uris("X-Forwarded-Proto: http").body()).startsWith("http://" + HOST + "/ ");
        assertThat(app.log())
                .containsOnlyOnce("behind the router")
                .contains("links and redirects follow X-Forwarded-Proto");
    }

    void assertAClientChoosesNothing() {
        assertThat(uris().body()).startsWith("http://");
        for (String scheme : List.of("", "ftp", "javascript", "https://other.example/", "httpss")) {
            assertThat(uris("X-Forwarded-Proto: " + scheme)).as(scheme).isEqualTo(uris());
        }
        for (String header : List.of(
                "X-Forwarded-Host: other.example",
                "X-Forwarded-Port: 81",
                "X-Forwarded-Prefix: /other",
                "X-Forwarded-Ssl: on",
                "Forwarded: host=other.example;proto=https")) {
            assertThat(uris(HTTPS, header)).as(header).isEqualTo(uris(HTTPS));
            assertThat(uris(header)).as(header).isEqualTo(uris());
        }
    }

    void assertTheHeaderIsIgnored() {
        assertThat(uris(HTTPS)).isEqualTo(uris());
        assertThat(uris(HTTPS).body()).startsWith("http://");
    }

    /** With the header, a request reaches the same resource with the same parameters and status. */
    void assertOnlyTheOriginChanges() {
        Random random = new Random(20261225);
        SoftAssertions all = new SoftAssertions();
        int secured = 0;
        for (int i = 0; i < 300; i++) {
            String target = i < 2
                    ? "/".repeat(i + 1)
                    : "/links/echo/" + pieces(random) + (random.nextBoolean() ? "" : "?q=" + pieces(random));
            String host = random.nextInt(4) == 0 ? HOSTS.get(random.nextInt(HOSTS.size())) : HOST;
            Answer forwarded = get(target, host, HTTPS);
            all.assertThat(withoutOrigin(forwarded))
                    .as("%s at %s", target, host)
                    .isEqualTo(withoutOrigin(get(target, host)));
            if (host.equals(HOST) && forwarded.status() == 200) {
                all.assertThat(forwarded.body()).as(target).doesNotContain("http://");
                secured += forwarded.body().contains("https://" + HOST) ? 1 : 0;
            }
        }
        all.assertAll();
        assertThat(secured).as("requests that reached a resource").isGreaterThan(100);
    }

    private static String pieces(Random random) {
        return random.ints(1 + random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    /** An error's page may hold a fresh id, so only its status counts. */
    private static String withoutOrigin(Answer answer) {
        String text = answer.location() + "\n" + (answer.status() == 200 ? answer.body() : "");
        return answer.status() + "\n" + text.replaceAll("(?m)^https?://[^/\n]*", "");
    }
}
