package io.cfenv.internal.model;

import io.cfenv.internal.delivery.Delivery;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a caller of {@code AppEnv.Builder} chose. Each beats the setting of the same meaning. */
public final class BuildOptions {
    public final Map<String, Map<String, ?>> defaultServices = new LinkedHashMap<>();
    public @Nullable String name;
    public @Nullable String protocol;
    public @Nullable Supplier<Delivery> vcap;
    public @Nullable String vcapFile;
    public @Nullable Path home;
    public Path workingDirectory = Path.of("");

    /** A builder may be changed and used again. */
    public BuildOptions copy() {
        BuildOptions copy = new BuildOptions();
        copy.defaultServices.putAll(defaultServices);
        copy.name = name;
        copy.protocol = protocol;
        copy.vcap = vcap;
        copy.vcapFile = vcapFile;
        copy.home = home;
        copy.workingDirectory = workingDirectory;
        return copy;
    }
}
