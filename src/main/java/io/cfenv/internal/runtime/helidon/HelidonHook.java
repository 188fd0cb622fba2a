package io.cfenv.internal.runtime.helidon;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.keys.Escaping;
import io.cfenv.internal.runtime.source.KeySource;
import io.cfenv.internal.runtime.source.RawVariables;
import io.cfenv.internal.runtime.source.RuntimeSource;
import io.cfenv.internal.runtime.source.SourcesView;
import io.cfenv.internal.settings.SettingNames;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.ConfigView;
import io.helidon.config.mp.spi.MpConfigFilter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Shows our sources Helidon's finished config, and keeps Helidon from expanding credentials. */
public final class HelidonHook implements MpConfigFilter {
    private static final Pattern REFERENCE = Pattern.compile("(?<!\\\\)\\$\\{(vcap\\.[^${}:]++)(?::[^$}]*+)?}");

    /** Null where nothing is expanded, or our sources are not in the config. */
    private @Nullable Config expanding;

    /** Called by Helidon. */
    public HelidonHook() {}

    @Override
    public void init(Config config) {
        List<KeySource> own = new ArrayList<>();

        for (ConfigSource source : config.getConfigSources()) {
            if (source instanceof KeySource keys) {
                own.add(keys);
            }
        }
        if (own.isEmpty()) {
            return;
        }
        ConfigView view = new SourcesView(config, true);
        Settings settings = settings(config, view);
        own.get(0).assembly.adopt(settings);
        for (KeySource source : own) {
            source.use(settings);
            if (source instanceof RuntimeSource runtime) {
                runtime.attach(view);
            }
        }
        expanding = settings.expressions() ? config : null;
    }

    private static Settings settings(Config config, ConfigView view) {
        Map<String, String> values = new HashMap<>();
        for (String key : SettingNames.among(view.names())) {
            String value = view.value(key);
            ConfigView.Written written = view.written(key);
            if (value != null) {
                values.put(key, value);
            } else if (written != null && written.value().contains("${")) {
                throw new CfEnvException(Messages.show(key) + " refers to a property that is not set");
            }
        }
        // Helidon reads the flags with its own converter too.
        boolean expands = config.getOptionalValue(Settings.EXPRESSIONS, Boolean.class)
                .orElse(config.getOptionalValue("helidon.config.value-resolving.enabled", Boolean.class)
                        .orElse(true));
        values.put(Settings.EXPRESSIONS, Boolean.toString(expands));
        return new Settings(values);
    }

    @Override
    public String apply(String name, String value) {
        Config config = expanding;
        if (config == null || !value.contains("${")) {
            return value;
        }
        Escaping escaping = ConfigDialect.HELIDON.escaping();
        if (RawVariables.contains(name)) {
            // With no safe way to write it, the variable reads as empty.
            return Objects.requireNonNullElse(escaping.escape(value), "");
        }
        // Helidon expands substituted text again, so a credential that looks like an expression is put in here,
        // escaped.
        return REFERENCE
                .matcher(value)
                .replaceAll(
                        reference -> Matcher.quoteReplacement(config.getOptionalValue(reference.group(1), String.class)
                                .filter(found -> found.contains("${"))
                                .map(escaping::escape)
                                .orElse(reference.group())));
    }
}
