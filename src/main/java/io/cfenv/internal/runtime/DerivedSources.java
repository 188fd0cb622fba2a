package io.cfenv.internal.runtime;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.runtime.quarkus.DevBuild;
import io.cfenv.internal.runtime.smallrye.SmallRyeSources;
import io.cfenv.internal.runtime.source.PlainSources;
import io.cfenv.internal.runtime.source.QuarkusPhase;
import io.cfenv.internal.runtime.source.ServerSource;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Makes the sources that follow from the bindings, in the way that each config implementation allows. */
public final class DerivedSources {
    private DerivedSources() {}

    public static List<ConfigSource> of(Assembly assembly, ConfigDialect dialect) {
        if (ServerSource.isCopying()) {
            return List.copyOf(
                    PlainSources.plain(assembly, dialect, assembly.current().settings()));
        }
        if (dialect == ConfigDialect.HELIDON) {
            return PlainSources.forHelidon(assembly);
        }
        if (RuntimeFamily.isWildFly()) {
            assembly.log()
                    .info(
                            "On WildFly the vcap keys, AppEnv, BoundDataSource and the URLs of REST clients work. The port and other clients are not configured.");
            return PlainSources.withoutHook(assembly, dialect, null);
        }
        if (dialect != ConfigDialect.SMALLRYE) {
            return PlainSources.withoutHook(
                    assembly,
                    dialect,
                    dialect == ConfigDialect.UNKNOWN ? "the config implementation is an unknown one" : null);
        }
        QuarkusPhase phase = QuarkusPhase.current();
        try {
            if (phase != QuarkusPhase.BUILD) {
                return SmallRyeSources.of(assembly, phase);
            }
            return QuarkusPhase.isDevOrTest()
                    ? List.of(DevBuild.source(assembly.classPath().loader()))
                    : List.of();
        } catch (LinkageError e) {
            return PlainSources.withoutHook(assembly, dialect, PlainSources.misfit(e));
        }
    }
}
