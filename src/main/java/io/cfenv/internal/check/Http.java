package io.cfenv.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.NamedText;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One request on a wire. The JDK's own client would choose its own socket, proxy and time. */
public record Http(int status, Fields json) {
    private static final int MAX_BODY = 1 << 20;
    private static final int MAX_HEADERS = 200;
    /** How Go, nginx, Apache and Tomcat answer plain text on a TLS port. Other servers hang up. */
    private static final Pattern WANTS_TLS =
            Pattern.compile("to an HTTPS server|sent to HTTPS port|to an SSL-enabled server|port requires TLS");

    /** A POST where there is a form, else a GET. A redirect is an answer like any other. */
    public static Http send(Wire wire, Uri url, Map<String, String> headers, @Nullable String form, Attempt attempt)
            throws Failure, IOException {
        StringBuilder request = new StringBuilder((form == null ? "GET " : "POST ")
                + Percent.encode((url.path().isEmpty() ? "/" : url.path()) + url.query(), "/?&=%:@!$'()*+,;")
                + " HTTP/1.1\r\n");
        Map<String, String> all =
                new LinkedHashMap<>(Map.of("Host", url.hosts(), "Accept", "application/json", "Connection", "close"));
        all.putAll(headers);
        if (form != null) {
            all.putAll(Map.of(
                    "Content-Type",
                    "application/x-www-form-urlencoded",
                    "Content-Length",
                    Integer.toString(form.length())));
        }
        all.forEach((name, value) -> request.append(name)
                .append(": ")
                .append(value.replaceAll("\\p{Cntrl}", " "))
                .append("\r\n"));
        wire.write(request + "\r\n" + Objects.toString(form, ""));
        return read(wire, attempt);
    }

    /** The same on a wire of its own, with TLS where the URL's scheme asks for it. */
    public static Http send(String text, Map<String, String> headers, @Nullable String form, Attempt attempt)
            throws Failure, IOException {
        Uri url = parsed(text);
        try (Wire wire = attempt.reach(addressOf(url), new ByScheme(url))) {
            return send(wire, url, headers, form, attempt);
        }
    }

    /** Asks for nothing of the service's own, and so shows only that the port speaks HTTP. */
    public static void ping(Wire wire, Uri url, Attempt attempt) throws Failure, IOException {
        wire.write("OPTIONS * HTTP/1.1\r\nHost: " + url.hosts() + "\r\nConnection: close\r\n\r\n");
        read(wire, attempt);
    }

    /** Whether the server, or a gateway before it, cannot serve anybody now. */
    public boolean isUnavailable() {
        return status >= 502 && status <= 504;
    }

    /** This answer, unless it says to come back later. */
    public Http served() throws Failure {
        if (status == 429) {
            throw Failure.thatMayPass(
                    Failure.LOGIN,
                    "the server has had too many requests (HTTP 429)",
                    "Wait, or have its limit raised.");
        }
        if (isUnavailable()) {
            throw Failure.thatMayPass(
                    Failure.LOGIN,
                    "the service is not available (HTTP " + status + ")",
                    "Wait for it, or ask its operator.");
        }
        return this;
    }

    /** For a request that tells whether a login is good. Answers as {@link Probe#logIn} does. */
    public @Nullable String asLogin(Attempt attempt, Field secret, List<Integer> refusals) throws Failure {
        if (refusals.contains(served().status)) {
            throw attempt.refusedLogin("HTTP " + status, secret);
        }
        return status == 200 ? null : "the server answers HTTP " + status + ", which does not tell";
    }

    public static String addressOf(Uri url) {
        return Addresses.withPort(List.of(url.hosts()), url.scheme().equals("https") ? 443 : 80)
                .get(0);
    }

    public static Uri parsed(String url) {
        return Objects.requireNonNull(Uri.parse(url, null));
    }

    private static Http read(Wire wire, Attempt attempt) throws Failure, IOException {
        String status = wire.line();
        if (!status.matches("HTTP/1\\.[01] \\d{3}.*")) {
            throw new IOException();
        }
        int length = MAX_BODY;
        boolean chunked = false;
        String header = wire.line().toLowerCase(Locale.ROOT);
        for (int count = 0; !header.isEmpty(); count++) {
            if (count > MAX_HEADERS) {
                throw new IOException();
            }
            chunked |= header.matches("transfer-encoding:.*chunked");
            length = header.startsWith("content-length:")
                    ? Math.min(MAX_BODY, Math.max(0, Parse.digits(header.substring(header.indexOf(':') + 1))))
                    : length;
            header = wire.line().toLowerCase(Locale.ROOT);
        }
        String body = new String(chunked ? chunks(wire) : wire.atMost(length), UTF_8);
        if (status.startsWith("400", 9) && WANTS_TLS.matcher(body).find()) {
            throw new Failure(
                    Failure.TLS,
                    "the server expects TLS on this port",
                    "Give an https URL in " + attempt.setting("address") + ".");
        }
        return new Http(Integer.parseInt(status.substring(9, 12)), parse(body));
    }

    private static byte[] chunks(Wire wire) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (String size = wire.line();
                size.matches("0*[1-9a-fA-F][0-9a-fA-F]{0,4}") && body.size() < MAX_BODY;
                size = wire.line()) {
            body.writeBytes(wire.bytes(Integer.parseInt(size, 16)));
            wire.line();
        }
        return body.toByteArray();
    }

    private static Fields parse(String body) {
        try {
            return Json.parse(new NamedText("", body)).object("");
        } catch (CfEnvException notJson) {
            return Fields.EMPTY;
        }
    }

    private record ByScheme(Uri url) implements Probe {
        @Override
        public boolean greet(Wire wire, Attempt attempt) {
            return url.scheme().equals("https");
        }

        @Override
        public TlsMode mode(TlsMode asked) {
            return asked.isOn() ? asked : TlsMode.VERIFY_FULL;
        }

        @Override
        public String logIn(Wire wire, Attempt attempt) {
            return "the caller sends the request";
        }
    }
}
