package io.cfenv.internal.kind.opensearch;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.Addresses;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.WebAddress;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The nodes of a search cluster. */
final class OpenSearchConnection extends BasicConnection implements Connection.OpenSearch {
    /** Elasticsearch's other way to log in. */
    final @Nullable String apiKey;

    OpenSearchConnection(BindingFields fields) {
        super("opensearch", fields.tls());
        List<String> written = nodes(fields);
        String username = fields.username();
        String password = fields.password();
        String scheme =
                Parse.isNo(fields.text("usessl", "ssl", "tls")) || "http".equals(fields.text("scheme", "protocol"))
                        ? "http"
                        : "https";
        Set<String> uris = new LinkedHashSet<>();
        for (String node : written) {
            Uri uri = Uri.parse(node.strip(), password);
            username = username == null && uri != null ? uri.username() : username;
            password = password == null && uri != null ? uri.password() : password;
            WebAddress address = WebAddress.of(node, scheme, fields);
            setMode(mode().orStronger(address.mode()));
            uris.add(address.url());
        }
        String setting = fields.addressSetting();
        if (setting != null && setting.contains(",")) {
            uris.clear();
            for (String node : Addresses.in(setting, null)) {
                uris.add((mode().isOn() ? "https://" : "http://") + node);
            }
        }
        put("uris", String.join(",", uris));
        put("username", username);
        put("password", password);
        this.apiKey = password == null ? fields.text("apikey") : null;
        if (password == null && fields.text("secretkey", "secretaccesskey") != null) {
            fields.problem(
                    "it has AWS keys, and requests are not signed with them. Sign them in the client, from its vcap.services keys.");
        }
    }

    private static List<String> nodes(BindingFields fields) {
        Object value =
                fields.value(List.of("ssluri", "sslurl", "tlsuri", "httpsuri", "httpsurl", "secureuri", "secureurl"));
        value = value != null
                ? value
                : fields.value(List.of(
                        "uris",
                        "uri",
                        "urls",
                        "url",
                        "composed",
                        "endpoints",
                        "endpoint",
                        "hosts",
                        "host",
                        "hostname"));
        value = value == null ? fields.addressSetting() : value;
        if (value == null) {
            throw new CfEnvException("it has neither a URI nor a host");
        }
        if (value instanceof List<?> list && !list.isEmpty()) {
            return list.get(0) instanceof Fields
                    ? Addresses.in(list, null)
                    : list.stream().map(String::valueOf).toList();
        }
        // A comma may also be part of a password.
        return List.of(value.toString().split(value.toString().contains("@") ? ",(?=\\s*+https?://)" : ",", -1));
    }
}
