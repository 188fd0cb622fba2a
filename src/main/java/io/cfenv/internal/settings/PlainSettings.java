package io.cfenv.internal.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Bytes;
import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the settings with no {@code Config}, which is still being built when its sources need them, or is not there at
 * all. System properties, variables and each microprofile-config.properties rank by ordinal, as in a config.
 */
public final class PlainSettings {
    private static final String FILE = "META-INF/microprofile-config";

    /** The highest ordinal first, and of equal ones the first on the class path. */
    private final List<Layer> layers = new ArrayList<>();

    private String profilePrefix = "";

    private PlainSettings() {}

    /** With {@code onlyTrue}, no other word turns expressions on, as on SmallRye. */
    public static Settings read(
            Map<String, String> environment, Properties system, ClassLoader loader, boolean onlyTrue) {
        PlainSettings reader = new PlainSettings();
        reader.add(new Layer(system, null, null, 400));
        reader.add(new Layer(null, environment, null, 300));
        for (Map.Entry<String, Properties> file :
                load(loader, FILE + ".properties").entrySet()) {
            reader.add(new Layer(file.getValue(), null, file.getKey(), 100));
        }
        String profile = reader.lookUp("mp.config.profile");
        if (profile != null) {
            reader.applyProfile(loader, profile.strip());
        }
        return reader.collect(onlyTrue);
    }

    private void add(Layer layer) {
        int at = 0;
        while (at < layers.size() && layers.get(at).ordinal >= layer.ordinal) {
            at++;
        }
        layers.add(at, layer);
    }

    /** By the jar or folder that each is in. */
    private static Map<String, Properties> load(ClassLoader loader, String resource) {
        Map<String, Properties> files = new LinkedHashMap<>();
        try {
            if (!ClassPath.hasResource(loader, resource)) {
                return files;
            }
            for (URL url : Collections.list(loader.getResources(resource))) {
                Properties file = new Properties();
                try (InputStream in = url.openStream()) {
                    byte[] bytes = in.readAllBytes();
                    String text = Bytes.decodeLeniently(bytes);
                    // The format's own encoding is Latin-1, though most editors write UTF-8.
                    file.load(new StringReader(text.indexOf('\uFFFD') < 0 ? text : new String(bytes, ISO_8859_1)));
                }
                files.put(url.toString().replace(resource, ""), file);
            }
            return files;
        } catch (IOException | IllegalArgumentException e) {
            throw new CfEnvException(resource + " cannot be read: " + Messages.reason(e));
        }
    }

    /** A profile's file ranks just above the plain file beside it, unless it has an ordinal of its own. */
    private void applyProfile(ClassLoader loader, String profile) {
        profilePrefix = "%" + profile + ".";
        for (Map.Entry<String, Properties> file :
                load(loader, FILE + "-" + profile + ".properties").entrySet()) {
            int ordinal = 100;
            for (Layer plain : layers) {
                ordinal = file.getKey().equals(plain.place) ? plain.ordinal : ordinal;
            }
            add(new Layer(file.getValue(), null, file.getKey(), ordinal + 1));
        }
    }

    private Settings collect(boolean onlyTrue) {
        Map<String, String> values = new HashMap<>();
        String flag = lookUp(Settings.EXPRESSIONS);
        boolean expand = flag == null || (onlyTrue ? Boolean.parseBoolean(flag) : flag.isEmpty() || Parse.isYes(flag));
        if (!expand) {
            values.put(Settings.EXPRESSIONS, "false");
        }
        Set<String> keys = new HashSet<>();
        List<String> variables = new ArrayList<>();
        for (Layer layer : layers) {
            for (String name : layer.names()) {
                String key = name.startsWith(profilePrefix) ? name.substring(profilePrefix.length()) : name;
                if (key.startsWith(Settings.PREFIX)) {
                    keys.add(key);
                } else if (layer.variables != null && name.startsWith(SettingNames.VARIABLE_PREFIX)) {
                    variables.add(name);
                }
            }
        }
        for (String variable : variables) {
            keys.add(SettingNames.ofVariable(variable, keys));
        }
        for (String key : keys) {
            Layer layer = winner(key);
            String value = Objects.toString(lookUp(key), "");
            values.put(key, expand && layer != null && layer.place != null ? expand(value) : value);
        }
        return new Settings(values);
    }

    /** One level of {@code ${name}} and {@code ${name:default}}. What cannot be resolved here unsets the setting. */
    private String expand(String value) {
        if (!value.contains("${")) {
            return value;
        }
        StringBuilder expanded = new StringBuilder();
        Matcher reference =
                Pattern.compile("\\\\(\\$)|\\$\\{([^${}:]++)(?::([^{}]*+))?}").matcher(value);
        while (reference.find()) {
            String found = reference.group(1) != null ? "$" : lookUp(reference.group(2));
            found = found == null || (found.isEmpty() && reference.group(3) != null) ? reference.group(3) : found;
            if (found == null) {
                return "";
            }
            reference.appendReplacement(expanded, Matcher.quoteReplacement(found));
        }
        return reference.appendTail(expanded).toString();
    }

    private @Nullable Layer winner(String key) {
        for (Layer layer : layers) {
            if (layer.get(key) != null || (!profilePrefix.isEmpty() && layer.get(profilePrefix + key) != null)) {
                return layer;
            }
        }
        return null;
    }

    private @Nullable String lookUp(String key) {
        Layer layer = winner(key);
        if (layer == null) {
            return null;
        }
        String profiled = profilePrefix.isEmpty() ? null : layer.get(profilePrefix + key);
        return profiled == null ? layer.get(key) : profiled;
    }

    /** Properties, or else variables. Only a file has a place. */
    private static final class Layer {
        final @Nullable Properties properties;
        final @Nullable Map<String, String> variables;
        final @Nullable String place;
        final int ordinal;

        Layer(
                @Nullable Properties properties,
                @Nullable Map<String, String> variables,
                @Nullable String place,
                int defaultOrdinal) {
            this.place = place;
            this.properties = properties;
            this.variables = variables;
            int ordinal;
            try {
                String own = get("config_ordinal");
                ordinal = own == null ? defaultOrdinal : Integer.parseInt(own);
            } catch (NumberFormatException ignoredByTheSpecification) {
                ordinal = defaultOrdinal;
            }
            this.ordinal = ordinal;
        }

        Set<String> names() {
            return properties != null
                    ? properties.stringPropertyNames()
                    : Objects.requireNonNull(variables).keySet();
        }

        @Nullable
        String get(String key) {
            if (variables == null) {
                return Objects.requireNonNull(properties).getProperty(key);
            }
            String name = variables.keySet().contains(key) ? key : Settings.toVariable(key);
            return variables.keySet().contains(name) ? Objects.toString(variables.get(name), "") : null;
        }
    }
}
