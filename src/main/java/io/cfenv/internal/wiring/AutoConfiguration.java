package io.cfenv.internal.wiring;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.data.MessageLog;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.NativeImage;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.recognition.Catalog;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.ExtensionKeys;
import io.cfenv.internal.settings.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides a runtime's keys for one config, and gives each kind's clients what they need to take part. */
public final class AutoConfiguration {
    /** The name of the source of imported keys. */
    public static final String IMPORTS = "cfenv imports";

    private final RuntimeFamily runtime;
    private final Launch launch;
    private final ConfigView view;
    private final DevServices devServices;
    private final OwnSettings own;
    private final UnusedBindings unused = new UnusedBindings();
    private final Set<String> settled = new HashSet<>();
    private final List<? extends WiredKind> kinds;
    private final Catalog catalog;
    private final Settings settings;
    private final ClassPath classPath;
    private final MessageLog log;
    private final Map<String, String> keys = new LinkedHashMap<>();
    private final List<Outcome> outcomes = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Set<String> wanted = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final Set<String> usedSettings = new HashSet<>();
    private final List<String> items = new ArrayList<>();
    private final List<Outcome> clients = new ArrayList<>();
    private final Map<String, String> denied = new LinkedHashMap<>();
    private @Nullable Set<String> names;

    public AutoConfiguration(
            RuntimeFamily runtime,
            Launch launch,
            ConfigView view,
            List<? extends WiredKind> kinds,
            Catalog catalog,
            Settings settings,
            ClassPath classPath,
            MessageLog log) {
        this.runtime = runtime;
        this.launch = launch;
        this.own = new OwnSettings(view, settings.ordinal());
        this.view = view;
        this.devServices = new DevServices(launch, view);
        this.kinds = kinds;
        this.catalog = catalog;
        this.settings = settings;
        this.classPath = classPath;
        this.log = log;
    }

    /** The keys to serve. */
    public Map<String, String> decide() {
        if (runtime == RuntimeFamily.OTHER && NativeImage.isRunning()) {
            warn(
                    Statement.of(
                            "no-runtime-in-image",
                            "This native image shows no runtime, so its port and its clients are not configured. Build it with the resources that this jar lists under META-INF/native-image."));
        }
        HttpPort.configure(this);
        if (!catalog.deployment().isLocal()) {
            GracefulStop.configure(this);
            BehindRouter.configure(this);
            TelemetryResource.configure(this);
        }
        for (WiredKind type : kinds) {
            boolean bound = catalog.kinds().contains(type.kind());
            if (type.has(Trait.READ_EARLY)
                    ? bound && !type.hasClientOn(classPath)
                    : bound || type.hasClientOn(classPath)) {
                decide(type);
            } else if (type.has(Trait.READ_EARLY)) {
                for (String binding : catalog.candidates(type.kind()).keySet()) {
                    unused.mention(binding);
                }
            }
        }
        if (runtime == RuntimeFamily.QUARKUS) {
            InstanceCertificate.offer(this, keys);
            if (mayUseExtensionKeys()) {
                ExtensionLeftovers.warnOf(this);
            }
        }
        if (catalog.operatorDecision() != null) {
            record(Outcome.note(catalog.operatorDecision()));
        }
        for (Statement line : unused.lines(kinds, catalog, runtime)) {
            record(Outcome.note(line));
        }
        warnings.addAll(catalog.unchosen(taken, wanted));
        warnings.addAll(catalog.doubts(settled));
        for (WiredKind type : kinds) {
            String kind = type.kind();
            for (String setting : settings.under(Settings.clientsPrefix(kind)).keySet()) {
                if (!usedSettings.contains(setting) && catalog.offSwitch(kind) == null) {
                    warn(Statement.of(
                            "no-such-client",
                            "{} is ignored: the application declares no client of that name.",
                            setting));
                }
            }
        }
        return keys;
    }

    /** Spares most applications a look at every value. */
    private boolean mayUseExtensionKeys() {
        for (String name : names()) {
            if (name.startsWith(Settings.PREFIX) && ExtensionKeys.hasTheForm(name)) {
                return true;
            }
        }
        return resource("application.properties").contains(ExtensionLeftovers.REFERENCE);
    }

    /** The keys of the extensions that cannot wait for the finished config. */
    public Map<String, String> decideEarly() {
        for (WiredKind type : kinds) {
            if (type.has(Trait.READ_EARLY) && type.hasClientOn(classPath)) {
                decide(type);
            }
        }
        return keys;
    }

    /** The keys that keep a build from starting Dev Services for clients that will take a binding. */
    public Map<String, String> decideDevServices() {
        decideEarly();
        decide();
        return devServices.keysForTheBuild();
    }

    /** Of several extensions for one kind, an application needs only one. */
    private void decide(WiredKind type) {
        List<Clients<?>> all = catalog.isBuiltIn(type) ? type.clients(this) : List.of();
        List<Clients<?>> present = new ArrayList<>();
        for (Clients<?> family : all) {
            if (family.missing() == null) {
                present.add(family);
            }
        }
        for (Clients<?> family : present.isEmpty() && !all.isEmpty() ? all.subList(0, 1) : present) {
            new ClientRules<>(this, type, family).apply();
        }
    }

    /** Logs the outcomes. The keys must be in the config by now, since each is read back through it. */
    public void report(ConfigView finished) {
        Problem.report(warnings, log);
        for (Outcome outcome : outcomes) {
            List<String> beaten = new ArrayList<>();
            for (Map.Entry<String, String> key : outcome.keys().entrySet()) {
                if (!key.getValue().equals(Objects.toString(finished.value(key.getKey()), ""))) {
                    ConfigView.Written winner = finished.written(key.getKey());
                    beaten.add(Messages.show(key.getKey()) + (winner == null ? "" : " (from " + winner.source() + ")"));
                }
            }
            if (!beaten.isEmpty()) {
                log.accept(outcome.beatenAt(beaten).text());
                continue;
            }
            log.info(outcome.statement().text());
            if (outcome.taken() != null) {
                clients.add(outcome);
            }
        }
    }

    public RuntimeFamily runtime() {
        return runtime;
    }

    public Launch launch() {
        return launch;
    }

    public OwnSettings own() {
        return own;
    }

    /** Notes that the application's own property replaced what was guessed of a binding. */
    void settle(String binding) {
        settled.add(binding);
    }

    UnusedBindings unused() {
        return unused;
    }

    void warnAll(List<Problem> more) {
        warnings.addAll(more);
    }

    public ClassLoader loader() {
        return classPath.loader();
    }

    /** The connection that a client of a name would take, by a setting or by that name; else null. */
    public @Nullable BasicConnection connectionOfClient(String kind, String client) {
        String name = catalog.find(kind, Objects.toString(settingOfClient(kind, client), client));
        return name == null ? null : catalog.candidates(kind).get(name);
    }

    /** The binding that a setting gives a client of a name, or null. */
    public @Nullable String settingOfClient(String kind, String client) {
        String prefix = Settings.clientsPrefix(kind);
        for (Map.Entry<String, String> setting : settings.under(prefix).entrySet()) {
            if (Settings.matchesAny(setting.getKey().substring(prefix.length()), List.of(client))) {
                return setting.getValue().strip();
            }
        }
        return null;
    }

    DevServices devServices() {
        return devServices;
    }

    public ConfigView view() {
        return view;
    }

    public Catalog catalog() {
        return catalog;
    }

    Settings settings() {
        return settings;
    }

    public boolean hasClass(String name) {
        return classPath.hasClass(name);
    }

    /** The text of a file on the application's class path; empty where there is none. */
    public String resource(String name) {
        return classPath.text(name);
    }

    /** Whether an extension's config class is there without a member, as on an older line. */
    public boolean lacksKey(String configClass, String member) {
        String path = configClass.replace('.', '/');
        String file = classPath.text(path + ".class");
        return file.contains(path) && !file.contains(member);
    }

    public boolean canLoad(String name) {
        return classPath.canLoad(name);
    }

    /** What the application itself declares. Asking for a value would not tell: Quarkus has defaults for any name. */
    public Set<String> names() {
        if (names == null) {
            names = new HashSet<>(view.names());
            for (String name : names) {
                if (name.endsWith("]") && !name.startsWith("vcap.")) {
                    items.add(name);
                }
            }
        }
        return names;
    }

    /** A key, and each indexed entry that the application has under it. */
    public List<String> withItems(String key) {
        List<String> all = new ArrayList<>(List.of(key));
        names();
        for (String item : items) {
            if (item.startsWith(key) && item.startsWith("[", key.length())) {
                all.add(item);
            }
        }
        return all;
    }

    /** Sets a list whose items hold no comma that is not escaped. An indexed entry of the application's would outlive a joined one. */
    public void putList(Map<String, String> into, String key, List<String> values) {
        List<String> own = withItems(key);
        into.put(key, String.join(",", values));
        for (String item : own.subList(1, own.size())) {
            into.put(
                    item,
                    values.get(Math.max(0, Parse.digits(item.substring(key.length() + 1, item.length() - 1)))
                            % values.size()));
        }
        for (int i = 0; own.size() > 1 && i < values.size(); i++) {
            into.put(key + "[" + i + "]", values.get(i));
        }
    }

    /** For a check or a choice that is the application's to make. */
    public void putUnlessSet(Map<String, String> into, String key, String value) {
        if (view.value(key) == null && withItems(key).size() == 1) {
            into.put(key, value);
        }
    }

    /** Whether a setting names the kind's default binding. */
    public boolean isNamedInASetting(String kind) {
        return settings.get(Settings.serviceKey(kind)) != null;
    }

    /** Notes that a default client of a kind has neither a binding nor a server of its own. */
    void want(String kind) {
        wanted.add(kind);
    }

    /** Marks a binding as that of a named client. */
    void take(String binding) {
        taken.add(binding);
    }

    /** For a check: the clients whose keys all took effect. */
    public List<Outcome> taken() {
        return clients;
    }

    /** For a check: the bindings that a client needs and does not get, each with the reason. */
    public Map<String, String> denied() {
        return denied;
    }

    void use(String setting) {
        usedSettings.add(setting);
    }

    /** For a client that cannot be made to check less than all. */
    public void warnOfFullCheck(String client, BasicConnection connection) {
        if (connection.mode().isOn() && connection.mode() != TlsMode.VERIFY_FULL) {
            warn(Statement.of(
                    "checks-all-anyway",
                    "{text} checks its server's certificate and name, whatever {text} says.",
                    client,
                    connection.setting("tls")));
        }
    }

    /** For a client that can check all or nothing, but not the CA alone. */
    public void warnOfNameCheck(String client, BasicConnection connection) {
        if (connection.mode() == TlsMode.VERIFY_CA) {
            warnOfFullCheck(client, connection);
        }
    }

    public void warn(Statement problem) {
        warnings.add(new Problem(problem));
    }

    /** Serves an outcome's keys. It is logged once the config is seen to return them. */
    public Outcome record(Outcome outcome) {
        if (outcome.status() == Outcome.Status.REFUSED) {
            warn(outcome.statement());
            return outcome;
        }
        for (Map.Entry<String, String> key : outcome.keys().entrySet()) {
            ConfigView.Written own = view.written(key.getKey());
            if (own != null && !this.own.outranksUs(own)) {
                keys.put(own.name(), key.getValue());
            }
            // An empty value is only there to unset the application's own. An import has our ordinal, and is to win.
            if (own == null ? !key.getValue().isEmpty() : !own.source().equals(IMPORTS)) {
                keys.put(key.getKey(), key.getValue());
            }
        }
        outcomes.add(outcome);
        return outcome;
    }
}
