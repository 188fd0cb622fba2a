package io.cfenv.internal.recognition.read;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.PORT;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.report.Statement;
import java.util.List;

/** The URL of a service that is reached over HTTP, with the settings applied. It holds no login. */
public final class WebAddress {
    private static final Field USES_TLS = Field.tls("tls", "usessl", "usetls", "ssl", "tls", "secure");
    private static final Field SCHEME = Field.tls("scheme", "scheme", "protocol");

    /** A field called after the product alone has an empty name behind that. */
    private static final Field PRODUCTS_OWN = Field.address("url", "");

    private final Value written;
    private final Uri uri;
    private final Value security;
    private final Value hosts;
    private final String path;

    /** Text with no scheme is a host, on the binding's port, and reached by https unless a field declines that. */
    public WebAddress(Value written, BindingFields fields) {
        boolean bare = Uri.schemeOf(written.word()) == null;
        Uri parsed = Uri.parse(
                (bare ? "https://" : "") + written.word(), fields.find(PASSWORD).text());
        if (parsed == null && !bare && written.word().contains("@")) {
            throw Uri.unclear("URL");
        }
        if (parsed == null || !parsed.scheme().startsWith("http")) {
            throw new CfEnvException("its endpoint is neither a host nor an HTTP URL");
        }
        String port = Parse.whole(fields.find(PORT).word());
        Value own = written.as(List.of(
                parsed.hosts() + (bare && Uri.portOf(parsed.hosts()) < 0 && Parse.isPort(port) ? ":" + port : "")));
        Value setting = fields.hosts().setting();
        Uri other = Uri.parse(setting.word().split(",", -1)[0], null);
        Value asked = fields.tls()
                .verifiedOrNone(
                        bare ? overTls(fields) : written.as(parsed.scheme().equals("https")));
        if (other != null
                && asked.mode().isOn()
                && other.scheme().equals("http")
                && !fields.tls().setting().isPresent()) {
            fields.problems()
                    .add(
                            Statement.of(
                                    "http-address",
                                    "its address is set to an http URL, and https is used as the binding asks"),
                            "tls");
        }
        this.written = written;
        this.uri = parsed;
        this.security = other != null && other.scheme().equals("https") && asked.mode() == TlsMode.UNSET
                ? setting.as(TlsMode.VERIFY_FULL)
                : asked;
        this.hosts = other != null
                ? setting.as(List.of(other.hosts()))
                : fields.hosts().corrected(own);
        this.path = other == null || other.path().isEmpty() ? parsed.path() : other.path();
    }

    /** From a field, or else from the address setting. */
    public static WebAddress in(BindingFields fields, Field url) {
        Value written =
                fields.find(url).or(fields.find(PRODUCTS_OWN)).or(fields.hosts().setting());
        if (!written.isPresent()) {
            throw new CfEnvException("it has no URL");
        }
        return new WebAddress(written, fields);
    }

    private static Value overTls(BindingFields fields) {
        Value flag = fields.find(USES_TLS);
        Value scheme = fields.find(SCHEME);
        return flag.as(false)
                .onlyIf(Parse.isNo(flag.text()))
                .or(scheme.as(false).onlyIf(scheme.word().equals("http")))
                .or(Value.byDefault(true));
    }

    /** With no slash at its end. */
    public String url() {
        return (security.mode().isOn() ? "https://" : "http://")
                + hosts.list().get(0)
                + (path.endsWith("/") ? path.substring(0, path.length() - 1) : path);
    }

    /** With its question mark, or empty. */
    public String query() {
        return uri.query();
    }

    public Value hosts() {
        return hosts;
    }

    public Value security() {
        return security;
    }

    /** That of the URL as it was written. */
    public Value username() {
        return written.as(uri.username());
    }

    public Value password() {
        return written.as(uri.password());
    }
}
