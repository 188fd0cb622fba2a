package io.cfenv.internal.kind.opensearch;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.USERNAME;
import static io.cfenv.internal.kind.opensearch.OpenSearchKind.API_KEY;
import static io.cfenv.internal.kind.opensearch.OpenSearchKind.NODES;
import static io.cfenv.internal.kind.opensearch.OpenSearchKind.SECRET_KEY;
import static io.cfenv.internal.kind.opensearch.OpenSearchKind.SECURE_NODES;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.BindingUri;
import io.cfenv.internal.recognition.read.WebAddress;
import io.cfenv.internal.report.Statement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The nodes of a search cluster. */
final class OpenSearchConnection extends BasicConnection implements Connection.OpenSearch {

    /** Elasticsearch's other way to log in. */
    final @Nullable String apiKey;

    OpenSearchConnection(BindingFields fields) {
        super("opensearch", fields.tls().material());
        Value written = fields.override(NODES)
                .or(fields.findAny(SECURE_NODES))
                .or(fields.findAny(NODES))
                .or(fields.hosts().setting());
        Value username = fields.login().username();
        Value password = fields.login().password();
        Set<String> uris = new LinkedHashSet<>();
        List<String> hosts = new ArrayList<>();
        List<String> nodes = new ArrayList<>(split(written.content()));
        nodes.addAll(BindingUri.numbered(new Spellings(fields.binding().credentials()), fields));
        for (String node : nodes) {
            WebAddress address = new WebAddress(written.as(node), fields);
            username = username.or(address.username());
            password = password.or(address.password());
            secure(address.security().orStronger(security()));
            hosts.addAll(address.hosts().list());
            uris.add(address.url());
        }
        Value setting = fields.hosts().setting();
        if (setting.word().contains(",")) {
            hosts = Addresses.in(setting.text(), null);
            uris.clear();
            for (String node : hosts) {
                uris.add((mode().isOn() ? "https://" : "http://") + node);
            }
        }
        locate(setting.or(written).as(hosts), mode().isOn() ? 443 : 80);
        // All nodes get one login, so one that asks for TLS speaks for all.
        setDerivedKey(
                "uris", mode().isOn() ? String.join(",", uris).replace("http://", "https://") : String.join(",", uris));
        setKey(USERNAME, username);
        setKey(PASSWORD, password);
        this.apiKey = password.isPresent() ? null : setWithoutKey(API_KEY, fields.find(API_KEY));
        if (!password.isPresent() && setWithoutKey(SECRET_KEY, fields.find(SECRET_KEY)) != null) {
            fields.problems()
                    .add(
                            Statement.of(
                                    "unsigned-requests",
                                    "it has AWS keys, and requests are not signed with them. Sign them in the client, from its vcap.services keys."));
        }
    }

    private static List<String> split(@Nullable Object nodes) {
        if (nodes == null) {
            throw new CfEnvException("it has neither a URI nor a host");
        }
        if (nodes instanceof List<?> list && !list.isEmpty()) {
            return list.get(0) instanceof Fields
                    ? Addresses.in(list, null)
                    : list.stream().map(String::valueOf).toList();
        }
        // A comma may also be part of a password.
        return List.of(nodes.toString().split(nodes.toString().contains("@") ? ",(?=\\s*+https?://)" : ",", -1));
    }
}
