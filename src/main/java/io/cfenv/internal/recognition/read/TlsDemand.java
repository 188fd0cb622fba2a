package io.cfenv.internal.recognition.read;

import static io.cfenv.internal.connection.Field.TLS;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.TlsRequests;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.identify.Product;
import io.cfenv.internal.report.Statement;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How much TLS a binding asks for, and with which certificates. Each value here is a {@link TlsMode}. */
public final class TlsDemand {
    private static final List<String> NAME_A_PROTOCOL = List.of("scheme", "protocol", "security");

    private static final Field TLS_PORT = Field.address("tls-port", "tlsport", "sslport");

    private final BindingFields fields;
    private Value inAddresses = Value.NONE;
    private final Value setting;
    private final TlsMaterial material;
    private @Nullable Value inFields;

    TlsDemand(BindingFields fields) {
        this.fields = fields;
        this.setting = new Value(TlsMode.ofSetting(fields.corrections), Value.Origin.SETTING, fields.setting("tls"));
        this.material = new CertificateSearch(fields).find();
    }

    public Value setting() {
        return setting;
    }

    /** None where a setting turns TLS off. */
    public TlsMaterial material() {
        return setting.mode() == TlsMode.OFF ? TlsMaterial.NONE : material;
    }

    /** Whether the binding has any, whatever the setting says. */
    public boolean hasCertificates() {
        return material.isPresent();
    }

    /** Notes a field of addresses, which may have schemes that ask for TLS. Gives it back. */
    Value heed(Value addresses) {
        for (Object item : addresses.content() instanceof List<?> items ? items : List.of(addresses.word())) {
            if (item instanceof String text
                    && Product.tlsIn(fields.products, Uri.schemeOf(text.strip())) == TlsMode.ENCRYPT) {
                inAddresses = inAddresses.or(addresses.as(TlsMode.ENCRYPT));
            }
        }
        return addresses;
    }

    /** The request of the addresses that were read so far. */
    public Value inAddresses() {
        return inAddresses;
    }

    /** A port that the binding gives for TLS alone. */
    public Value port() {
        Value port = fields.find(TLS_PORT);
        return port.as(port.isPresent() ? Addresses.port(port.word()) : null)
                .onlyIf(!port.word().equals("0"));
    }

    /** The most that the binding asks for, apart from its URI's options. Where it declines TLS, that is present too. */
    public Value asked() {
        if (material.wantsJvmAuthorities()) {
            return material.origin().as(TlsMode.VERIFY_FULL);
        }

        Value asked = fields.uri()
                .written()
                .as(Product.tlsIn(fields.products, fields.uri().scheme()))
                .orStronger(material.origin().as(TlsMode.ENCRYPT).onlyIf(material.isPresent()))
                .orStronger(port().as(TlsMode.ENCRYPT))
                .orStronger(inAddresses);
        Value byRow = fields.named(TLS).or(fields.implied(TLS));
        return asked.orStronger(inFields()).orStronger(byRow.as(TlsMode.of(byRow.text())));
    }

    /** Searched once, as each node of a cluster asks. */
    private Value inFields() {
        if (inFields != null) {
            return inFields;
        }
        Value asked = Value.NONE;
        for (Spellings layer : fields.layers) {
            for (Map.Entry<String, Object> field : layer.values().entrySet()) {
                TlsMode mode = inField(field.getKey(), field.getValue());
                asked = mode == null ? asked : asked.orStronger(fields.ledger.read(layer, field.getKey(), mode));
            }
        }
        inFields = asked;
        return asked;
    }

    private @Nullable TlsMode inField(String name, Object value) {
        if (!NAME_A_PROTOCOL.contains(name)) {
            return TlsRequests.inField(name, value);
        }
        return Product.tlsIn(fields.products, Fields.scalar(value)) == TlsMode.ENCRYPT ? TlsMode.ENCRYPT : null;
    }

    /** For a client that verifies whenever it uses TLS. The kind may have seen a yes or a no of its own. */
    public Value verifiedOrNone(Value request) {
        Value asked = request.as(Parse.isYes(request.text()) ? TlsMode.ENCRYPT : TlsMode.UNSET);
        Value stated = asked().orStronger(fields.uri()
                .written()
                .as(TlsRequests.statedIn(fields.uri().options())));
        asked = request.isGuess() ? stated.orStronger(asked) : asked.orStronger(stated);
        return settle(asked.mode().isOn() ? asked.as(TlsMode.VERIFY_FULL) : asked);
    }

    /** The mode to use: the setting's, else the one that was asked for. */
    public Value settle(Value asked) {
        String unreadable = material.unreadable();
        if (unreadable != null && !setting.isPresent()) {
            // Going on would mean less verification than was meant. A link at least says that the CA is elsewhere.
            if (!material.isLink() || !asked.mode().isOn()) {
                throw new CfEnvException("its " + unreadable + " is not a certificate in PEM form");
            }
            fields.problems()
                    .add(
                            Statement.of(
                                    "ca-is-a-link",
                                    "its {} is a link, which is not fetched, so only the JVM's CAs are trusted. Give the CA as PEM text",
                                    unreadable),
                            "options.ca");
        }
        if (setting.isPresent() && asked.mode().isOn() && setting.mode().compareTo(asked.mode()) < 0) {
            fields.problems()
                    .add(
                            Statement.of(
                                    "less-tls-than-asked",
                                    "{text}={} is less than the {} that the binding asks for. Remove the setting where the network is not trusted.",
                                    fields.setting("tls"),
                                    setting.mode().settingWord(),
                                    asked.mode().settingWord()),
                            fields.problems().set("tls", asked.mode().settingWord()));
        }
        return setting.or(asked).or(Value.guess(TlsMode.UNSET, "nothing is said of TLS"));
    }
}
