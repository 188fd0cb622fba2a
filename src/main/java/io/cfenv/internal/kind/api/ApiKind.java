package io.cfenv.internal.kind.api;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.FieldPath;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.oauth.OAuthKeys;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Hints;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any binding with an HTTP URL that nothing else takes. */
public final class ApiKind extends Kind {
    static final String QUARKUS = "io.quarkus.restclient.config.RestClientsConfig";

    static final Field URL = Field.address("url");
    static final Field URI = Field.address("uri");
    static final Field SERVICE_URL = Field.address("service-url");
    static final Field CERTIFICATE = Field.tls("certificate");
    static final Field TOKEN_URI = Field.TOKEN_URI.also("accesstokenuri", "tokenurl", "tokenendpoint");
    static final Field CERT_URL = Field.address("certurl");

    /** The URL for tokens, or only its server. */
    static final Field TOKEN_SERVER = Field.address("oauth-url", "oauthurl", "tokenserviceurl");

    /** The first that holds an HTTP URL is the service's. */
    static final List<Field> ADDRESSES =
            List.of(URL, URI, Field.address("base-url"), Field.address("api-url"), Field.address("endpoint"));

    /** Each shows that the binding's url is a UAA's. */
    static final Field UAA_NAME = Field.option("uaadomain", "uaadomain", "xsappname", "identityzone");

    private static final List<Broker> BROKERS = List.of(
            broker("SAP AI Core", field("serviceurls").holding("AI_API_URL").weak())
                    .calls(SERVICE_URL, "serviceurls.AI_API_URL"),
            // The registry also has a URL for onboarding tenants.
            broker(
                            "SAP Service Manager, SaaS registry",
                            field("sm_url").weak(),
                            field("saas_registry_url").weak())
                    .calls(SERVICE_URL, "sm_url", "saas_registry_url"));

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
        // Elsewhere a URL counts only beside something that says it is to be called.
        return credentials.values().get("endpoints") instanceof Fields
                || ((hasClient(credentials) || hasSectionWithClient(credentials)) && hasWebUrl(binding));
    }

    @Override
    public boolean mayBe(Binding binding, Spellings credentials) {
        return false;
    }

    private static boolean hasSectionWithClient(Spellings credentials) {
        for (Object value : credentials.values().values()) {
            if (value instanceof Fields nested && hasClient(new Spellings(nested))) {
                return true;
            }
        }
        return false;
    }

    static boolean hasClient(Spellings section) {
        return section.text(Field.CLIENT_ID.spellings()) != null;
    }

    private static boolean hasWebUrl(Binding binding) {
        return FieldPath.leaves(binding.credentials(), ApiUrls.MOST_LEAVES).values().stream()
                .anyMatch(ApiConnection::isWeb);
    }

    /** The OAuth client may stand apart. The other fields there, such as its url, do not stand for those at the top. */
    @Override
    public @Nullable Spellings section(Binding binding, Spellings credentials) {
        String name = ApiUrls.clientSection(binding.credentials());
        if (name == null) {
            return null;
        }
        Map<String, @Nullable Object> client =
                new LinkedHashMap<>(binding.credentials().object(name));
        client.keySet()
                .removeIf(key -> Stream.of(
                                Field.CLIENT_ID,
                                Field.CLIENT_SECRET,
                                CERTIFICATE,
                                Field.CLIENT_KEY,
                                CERT_URL,
                                TOKEN_URI,
                                TOKEN_SERVER,
                                OAuthKeys.SCOPE,
                                OAuthKeys.AUDIENCE)
                        .noneMatch(field -> field.isCalled(key)));
        return new Spellings(Fields.copyOf(client), name);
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
