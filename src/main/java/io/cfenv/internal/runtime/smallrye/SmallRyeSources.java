package io.cfenv.internal.runtime.smallrye;

import io.cfenv.CfEnvException;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.Kinds;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.runtime.source.Handshake;
import io.cfenv.internal.runtime.source.KeySource;
import io.cfenv.internal.runtime.source.PlainSources;
import io.cfenv.internal.runtime.source.QuarkusPhase;
import io.cfenv.internal.runtime.source.RuntimeSource;
import io.cfenv.internal.settings.SettingNames;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.ConfigView;
import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.ConfigurableConfigSource;
import io.smallrye.config.Expressions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** SmallRye calls this once the other sources are loaded, so application.properties and its profiles count. */
@SuppressWarnings("try") // A handshake works by being open.
public final class SmallRyeSources implements ConfigSourceFactory {
    private final Assembly assembly;
    private final QuarkusPhase phase;

    private final @Nullable EarlySource early;

    private SmallRyeSources(Assembly assembly, QuarkusPhase phase) {
        this.assembly = assembly;
        this.phase = phase;
        this.early = Kinds.hasEarlyClientOn(assembly.classPath())
                ? new EarlySource(assembly, phase == QuarkusPhase.STATIC_INIT)
                : null;
    }

    public static List<ConfigSource> of(Assembly assembly, QuarkusPhase phase) {
        SmallRyeSources factory = new SmallRyeSources(assembly, phase);
        ConfigSource late = new ConfigurableConfigSource(factory);
        return factory.early == null ? List.of(late) : List.of(late, factory.early);
    }

    /** Before the factories of extensions that are to see the early source's keys. */
    @Override
    public OptionalInt getPriority() {
        return OptionalInt.of(10_000);
    }

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext config) {
        try {
            return sources(config);
        } catch (LinkageError e) {
            return PlainSources.withoutHook(assembly, ConfigDialect.SMALLRYE, PlainSources.misfit(e));
        } catch (CfEnvException e) {
            if (!QuarkusPhase.cannotShowFailure()) {
                throw e;
            }
            // The application's next config fails in the same way, where dev mode can show it.
            return List.of();
        }
    }

    private List<ConfigSource> sources(ConfigSourceContext config) {
        ConfigValue probe = config.getValue(SmallRyeHook.PROBE);
        boolean hooked = probe != null && probe.getValue() != null;
        ConfigView view = SmallRyeView.of(config);
        List<String> names = namesIn(view);
        Map<String, String> values = settingsIn(config, names);
        // While a caller has paused expansion, the probe says nothing of later reads.
        if (hooked && Expressions.isEnabled()) {
            values.put(Settings.EXPRESSIONS, Boolean.toString(probe.getValue().equals("true")));
        }
        Settings settings = new Settings(values);
        try (Handshake offer = Handshake.offer(settings)) {
            config.getValue(Handshake.KEY);
        }
        Snapshot app = assembly.adopt(settings);
        if (app.deployment().isLocal()) {
            MisplacedVariables.warnOf(names, view, settings, assembly.log());
        }
        if (phase == QuarkusPhase.RUN && QuarkusPhase.isTest()) {
            InheritedBindings.warnOf(app, view);
        }
        List<KeySource> sources = PlainSources.plain(assembly, ConfigDialect.SMALLRYE, settings);
        if (hooked) {
            sources.add(new RuntimeSource(assembly, ConfigDialect.SMALLRYE, phase == QuarkusPhase.STATIC_INIT));
        } else {
            PlainSources.warnOfNoHook(assembly, "this config was built without its discovered interceptors");
        }
        for (KeySource source : sources) {
            source.use(settings);
        }
        if (early != null) {
            early.use(settings);
            early.attach(view);
            // Decide now: SmallRye's context, which the view reads, works only until this factory returns.
            early.getPropertyNames();
        }
        if (!assembly.classPath().hasClass(RuntimeSource.QUARKUS)) {
            PlainSources.checkWithoutClients(app);
        }
        return List.copyOf(sources);
    }

    private static List<String> namesIn(ConfigView view) {
        try (Handshake quiet = Handshake.hush()) {
            return view.names();
        }
    }

    public static Map<String, String> settingsIn(ConfigSourceContext config, List<String> names) {
        Map<String, String> values = new HashMap<>();
        for (String key : SettingNames.among(names)) {
            ConfigValue value = config.getValue(key);
            if (value != null && value.getValue() != null) {
                values.put(key, value.getValue());
            } else if (value != null && value.getRawValue() != null) {
                throw new CfEnvException(Messages.show(key) + " refers to a property that is not set");
            }
        }
        return values;
    }
}
