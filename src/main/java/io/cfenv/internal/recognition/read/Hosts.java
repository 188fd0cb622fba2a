package io.cfenv.internal.recognition.read;

import static io.cfenv.internal.connection.Field.HOST;
import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.PORT;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.report.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a binding's addresses. Each value is a list of {@code host} or {@code host:port}. */
public final class Hosts {
    private static final Field OTHER_HOST =
            Field.address("host", "endpointaddress", "fqdn", "fullyqualifieddomainname", "datasource");
    private static final Field NODES = Field.address("hosts", "hosts", "hostnames", "nodes", "addresses");

    private final BindingFields fields;

    Hosts(BindingFields fields) {
        this.fields = fields;
    }

    /** The text of the address setting, else the hosts that a fields setting points at. */
    public Value setting() {
        String address = fields.corrections.get("address");
        if (address != null) {
            return new Value(address, Value.Origin.SETTING, fields.setting("address"));
        }
        Value host = fields.corrections.fields().containsKey(HOST.key()) ? fields.pointed(HOST) : Value.NONE;
        return host.as(String.join(
                ",", Addresses.in(host.content(), fields.pointed(PORT).text())));
    }

    /** From a setting, the URI or else the fields, on the TLS port if there is one. */
    public Value main() {
        Value inUri = fields.uri().hosts();
        Value host = fields.find(HOST).or(fields.find(OTHER_HOST));
        String port = fields.find(PORT).text();
        if (setting().isPresent()) {
            return corrected(inUri.or(Value.byDefault(Addresses.in("h", port))));
        }
        Value found = inUri.isPresent()
                ? inUri
                : host.isPresent()
                        ? host.as(Addresses.in(
                                fields.tls().heed(host).content() instanceof List<?> items ? items : host.text(), port))
                        : listed(NODES);
        found = found.isPresent() ? found : byShape(port);
        if (!found.isPresent()) {
            throw new CfEnvException("it has neither a URI nor a host");
        }
        return found.as(onTlsPort(found.list()));
    }

    /** Where no known name has the address: the only field that is called like one and holds just hosts. */
    private Value byShape(@Nullable String port) {
        Spellings top = new Spellings(fields.binding().credentials());
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, Object> field : top.values().entrySet()) {
            if (field.getKey().matches(".*(ur[il]|host|hostname|server|address|endpoint|broker|node)s?")
                    && field.getValue() instanceof String text
                    && Uri.isHosts(text.replace(" ", ""))
                    && !PathWords.isElsewhere(PathWords.of(top.path(field.getKey())))) {
                names.add(field.getKey());
            }
        }
        return names.size() == 1
                ? fields.ledger.read(top, names.get(0), Addresses.in(top.text(names), port))
                : Value.NONE;
    }

    /** The addresses in the setting, on the binding's own port where they name none; else the given ones. */
    public Value corrected(Value own) {
        return setting().isPresent() ? setting().as(corrected(own.list())) : own;
    }

    public List<String> corrected(List<String> own) {
        return setting().isPresent()
                ? Addresses.withPort(
                        Addresses.in(setting().text(), null),
                        own.isEmpty() ? -1 : Uri.portOf(onTlsPort(own).get(0)))
                : own;
    }

    /** The main addresses, then the other nodes that the binding lists. */
    public Value nodes() {
        Value main = main();
        if (setting().isPresent()) {
            return main;
        }
        List<String> nodes = new ArrayList<>(main.list());
        List<String> others = fields.uri().others;
        for (String other : others) {
            Uri node = Uri.parse(other.strip(), fields.find(PASSWORD).text());
            if (node != null && node.scheme().equals(fields.uri().scheme())) {
                nodes.addAll(List.of(node.hosts().split(",", -1)));
            }
        }
        try {
            Object listed = fields.findAny(NODES).content();
            nodes.addAll(others.size() > 1 ? List.of() : Addresses.in(listed, null));
        } catch (CfEnvException unreadable) {
            fields.problems()
                    .add(
                            Statement.of(
                                    "unread-nodes", "its list of nodes is not used, as {}", Statement.of(unreadable)),
                            "address");
        }
        return main.as(Addresses.withPort(onTlsPort(nodes), Uri.portOf(nodes.get(0))));
    }

    /** Those in a field, on the binding's port where they name none. */
    public Value listed(Field field) {
        return listed(field, fields.find(PORT));
    }

    public Value listed(Field nodes, Value port) {
        Value field = fields.tls().heed(fields.findAny(nodes));
        List<String> addresses = Addresses.in(field.content(), port.text());
        return field.as(addresses).onlyIf(!addresses.isEmpty());
    }

    private List<String> onTlsPort(List<String> addresses) {
        Value pointed = fields.pointed(PORT);
        Value port = pointed.isPresent()
                ? pointed.as(Addresses.port(pointed.word()))
                : fields.tls().port().onlyIf(fields.tls().setting().mode() != TlsMode.OFF);
        List<String> moved = new ArrayList<>();
        for (String address : addresses) {
            moved.add(port.isPresent() ? Uri.hostOf(address) + ":" + port.text() : address);
        }
        return moved;
    }
}
