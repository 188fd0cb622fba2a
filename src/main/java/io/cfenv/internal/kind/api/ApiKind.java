package io.cfenv.internal.kind.api;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Hints;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Any binding with an HTTP URL that nothing else takes. */
public final class ApiKind extends Kind {
    static final String QUARKUS = "io.quarkus.restclient.config.RestClientsConfig";

    static final Field URL = Field.address("url");
    static final Field URI = Field.address("uri");
    static final Field SERVICE_URL = Field.address("service-url");
    static final Field ENDPOINTS = Field.address("endpoints");
    static final Field TOKEN_URI = Field.TOKEN_URI.also("accesstokenuri", "tokenurl", "tokenendpoint");
    static final Field CERT_URL = Field.address("certurl");

    /** The first that holds an HTTP URL is the service's. */
    static final List<Field> ADDRESSES =
            List.of(URL, URI, Field.address("base-url"), Field.address("api-url"), Field.address("endpoint"));

    /** Either shows that the binding's url is a UAA's. */
    static final Field UAA_NAME = Field.option("uaadomain", "uaadomain", "xsappname");

    private static final List<Broker> BROKERS = List.of(
            broker("SAP AI Core", field("serviceurls").holding("AI_API_URL").weak())
                    .calls(SERVICE_URL, "serviceurls.AI_API_URL"));

    public ApiKind() {
        super("api", List.of(), BROKERS, Trait.YIELDS, Trait.OVER_HTTP, Trait.LAST_RESORT, Trait.STANDARD_KEYS);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(), List.of(), List.of());
    }

    @Override
    public Field secret() {
        return PASSWORD;
    }

    @Override
    public List<String> otherNames() {
        return List.of("rest(-?client)?");
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
        return new ApiConnection(fields);
    }

    /** Most bindings that come this far have none, and are spared a reading. */
    @Override
    public boolean claims(Binding binding, Spellings credentials) {
        for (Field address : ADDRESSES) {
            if (ApiConnection.isWeb(credentials.text(address.spellings()))) {
                return true;
            }
        }
        return credentials.values().get("endpoints") instanceof Fields;
    }

    @Override
    public boolean mayBe(Binding binding, Spellings credentials) {
        return false;
    }

    /** The OAuth client may stand apart, with its issuer's URL under the name that the service's own has. */
    @Override
    public @Nullable Spellings section(Spellings credentials) {
        if (!(credentials.values().get("uaa") instanceof Fields uaa)) {
            return null;
        }
        Map<String, @Nullable Object> client = new LinkedHashMap<>(uaa);
        client.keySet().retainAll(List.of("clientid", "clientsecret", "certificate", "key", "certurl"));
        return new Spellings(Fields.copyOf(client), "uaa");
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS
                ? List.of(new RestClients(app), new QuarkusTokenClients(app))
                : List.of(new RestClients(app));
    }

    @Override
    public Probe probe() {
        return new ApiProbe();
    }
}
