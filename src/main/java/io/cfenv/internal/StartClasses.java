package io.cfenv.internal;

/**
 * The classes that a start needs, in about that order. A line is a package and some of its classes. They are named in text,
 * since many are private to their package. StartIT holds the lists against a real start.
 */
final class StartClasses {
    /** From the variables to a credential. */
    static final String MODEL = """
            org.eclipse.parsson JsonProviderImpl JsonParserImpl JsonTokenizer JsonTokenizer$JsonToken
            org.eclipse.parsson JsonParserImpl$ObjectContext JsonParserImpl$Stack
            io.cfenv.internal.data Fields Fields$Builder LocatedValue HeapBudget
            io.cfenv.internal.delivery Delivery
            io.cfenv.internal Snapshot
            io.cfenv.internal.model Deployment Bindings Binding
            io.cfenv Services Service Credentials
            io.cfenv.internal.data FieldPath Parse""";

    /** What a config adds for any binding: keys, recognition and wiring. */
    static final String CONFIG = """
            org.eclipse.parsson BufferPoolImpl JsonContext
            io.cfenv.internal.settings PlainSettings PlainSettings$Layer Settings SettingNames Corrections OffSwitch
            io.cfenv.internal.delivery ProcessBytes
            io.cfenv.internal.data NamedText Json Fields$Members
            io.cfenv.internal.keys KeyTable BindingKeys EscapingProbe Joining
            io.cfenv.internal.runtime.source Handshake RawVariables ConnectionSource
            io.cfenv.internal.runtime.smallrye SmallRyeHook SmallRyeViewHook SmallRyeView
            io.cfenv.internal.recognition Catalog OwnRecognizers Evidence UriSearch UriSearch$Found TlsRequests TlsMode
            io.cfenv.internal.data Spellings Uri UriOptions Messages Pem Percent
            io.cfenv.internal.recognition Layers BindingFields Ledger Problems BindingUri Value Value$Origin TlsDemand
            io.cfenv.internal.recognition CertificateSearch TlsMaterial Hosts UserAndPassword Addresses WebAddress
            io.cfenv.internal.recognition BasicConnection ServerConnection Leftovers UnusedTls Recognition
            io.cfenv.internal.wiring Launch AutoConfiguration UnusedBindings OwnSettings DevServices HttpPort
            io.cfenv.internal.wiring ConfigView$Written QuarkusClients ClientRules Client SafetyRules QuarkusTls
            io.cfenv.internal.wiring InstanceCertificate
            io.cfenv.connection Recognizer
            io.cfenv AppEnv""";

    /** The one kind with enough classes to be worth a list. */
    static final String DATABASE = """
            io.cfenv.internal.kind.jdbc SqlDialect JdbcConnection UrlSyntax Location JdbcUrl UrlLogin JdbcTls
            io.cfenv.internal.recognition TlsFiles
            io.cfenv.internal.kind.jdbc QuarkusDatasources Drivers ReactiveClient SchemaSettings""";

    private StartClasses() {}
}
