package io.cfenv.internal.recognition;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import java.util.List;

/** The URL of a service that is reached over HTTP, with the settings applied. It holds no login. */
public record WebAddress(String url, TlsMode mode) {
    /** From the first of the fields. */
    public static WebAddress in(BindingFields fields, List<String> names) {
        String written = fields.text(names);
        written = written == null ? fields.addressSetting() : written;
        if (written == null) {
            throw new CfEnvException("it has no URL");
        }
        return of(written, "https", fields);
    }

    /** Text with no scheme is a host, reached by the given scheme and on the binding's port. */
    public static WebAddress of(String written, String defaultScheme, BindingFields fields) {
        String text = written.strip();
        boolean bare = Uri.schemeOf(text) == null;
        Uri uri = Uri.parse(bare ? defaultScheme + "://" + text : text, fields.text(Spellings.PASSWORD));
        if (uri == null || !uri.scheme().startsWith("http")) {
            throw new CfEnvException("its endpoint is neither a host nor an HTTP URL");
        }
        String port = bare && Uri.portOf(uri.hosts()) < 0 ? fields.text(Spellings.PORT) : null;
        String hosts = uri.hosts() + (port != null && Parse.isPort(Parse.whole(port)) ? ":" + Parse.whole(port) : "");
        String path = uri.path();
        TlsMode mode = fields.verifiedOrNone(uri.scheme().equals("https"));
        String setting = fields.addressSetting();
        Uri other = setting == null ? null : Uri.parse(setting.split(",", -1)[0], null);
        if (other != null) {
            if (mode.isOn() && other.scheme().equals("http") && fields.tlsSetting() == null) {
                fields.problem("its address is set to an http URL, and https is used as the binding asks", "tls");
            }
            mode = other.scheme().equals("https") && mode == TlsMode.UNSET ? TlsMode.VERIFY_FULL : mode;
            path = other.path().isEmpty() ? path : other.path();
        }
        hosts = other != null
                ? other.hosts()
                : setting != null ? fields.corrected(List.of(hosts)).get(0) : hosts;
        return new WebAddress(
                (mode.isOn() ? "https://" : "http://")
                        + hosts
                        + (path.endsWith("/") ? path.substring(0, path.length() - 1) : path),
                mode);
    }
}
