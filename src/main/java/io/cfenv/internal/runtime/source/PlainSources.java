package io.cfenv.internal.runtime.source;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.Kinds;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.data.NativeImage;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.RuntimeFamily;
import io.cfenv.internal.wiring.UnusedBindings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Makes the sources that follow from the bindings, as far as they need none of SmallRye's classes. */
public final class PlainSources {

    private PlainSources() {}

    public static List<ConfigSource> forHelidon(Assembly assembly) {
        return List.of(
                new ConnectionSource(assembly, ConfigDialect.HELIDON),
                new ImportSource(assembly, ConfigDialect.HELIDON),
                new RuntimeSource(assembly, ConfigDialect.HELIDON, false));
    }

    /** Those that need no view of the config. */
    public static List<KeySource> plain(Assembly assembly, ConfigDialect dialect, Settings settings) {
        List<KeySource> sources = new ArrayList<>(List.of(new ConnectionSource(assembly, dialect)));
        if (settings.get(Settings.IMPORT) != null) {
            sources.add(new ImportSource(assembly, dialect));
        }
        return sources;
    }

    public static String misfit(LinkageError e) {
        return "this version of SmallRye Config does not fit (" + e + ")";
    }

    /** The reason is null for a runtime that is known to have no hook. */
    public static List<ConfigSource> withoutHook(Assembly assembly, ConfigDialect dialect, @Nullable String reason) {
        // Malformed input must stop the start, not the first request.
        Snapshot snapshot = assembly.adopt(assembly.plainSettings(dialect.takesOnlyTrue()));
        if (reason != null) {
            warnOfNoHook(assembly, reason);
        }
        List<KeySource> sources = plain(assembly, dialect, snapshot.settings());
        if (reason == null && hasStandardKeys(snapshot)) {
            sources.add(new ServerSource(assembly, dialect));
        } else {
            Problem.report(snapshot.catalog().unchosen(Set.of(), Set.of()), assembly.log());
            Problem.report(snapshot.catalog().doubts(Set.of()), assembly.log());
            Statement operators = snapshot.catalog().operatorDecision();
            if (operators != null) {
                assembly.log().info(operators.text());
            }
            for (Statement line :
                    new UnusedBindings().lines(Kinds.EACH_ONCE, snapshot.catalog(), RuntimeFamily.OTHER)) {
                assembly.log().info(line.text());
            }
        }
        checkWithoutClients(snapshot);
        return List.copyOf(sources);
    }

    private static boolean hasStandardKeys(Snapshot snapshot) {
        for (Kind kind : Kinds.EACH_ONCE) {
            if (kind.has(Trait.STANDARD_KEYS) && snapshot.catalog().kinds().contains(kind.kind())) {
                return true;
            }
        }
        return false;
    }

    /** Where no keys of ours tell which clients there are. */
    public static void checkWithoutClients(Snapshot snapshot) {
        if (snapshot.settings().get(Settings.REQUIRE) != null && !NativeImage.isBeingBuilt()) {
            RequiredBindings.insist(snapshot, Map.of());
        }
        if (snapshot.settings().asksForCheck() && !NativeImage.isBeingBuilt()) {
            StartCheck.ofServer(snapshot);
        }
    }

    public static void warnOfNoHook(Assembly assembly, String reason) {
        assembly.log()
                .accept(
                        "Auto-configuration is off, as " + reason
                                + ". The vcap keys, AppEnv and BoundDataSource work; refer to them from the runtime's own keys.");
    }
}
