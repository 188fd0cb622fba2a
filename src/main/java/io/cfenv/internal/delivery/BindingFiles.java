package io.cfenv.internal.delivery;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.LocatedValue;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.NamedText;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts the files of one binding folder into metadata and credentials, giving the shape of a VCAP_SERVICES entry. */
final class BindingFiles {
    private static final Set<String> PORTABLE_METADATA = Set.of("type", "provider");
    private static final Set<String> PLATFORM_MARKS =
            Set.of("label", "binding_guid", "binding_name", "instance_guid", "instance_name");
    private static final Set<String> PLATFORM_METADATA =
            Set.of("name", "plan", "tags", "syslog_drain_url", "volume_mounts");
    private static final Pattern ALWAYS_TEXT = Pattern.compile(
            "(?i)(pass(word|wd|phrase)?|pwd?|secret|token|pin|user(name)?|(api|access|secret)[-_]?key)$");

    private final String folder;
    private final Map<String, String> files;
    private final Map<String, @Nullable Object> metadata = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> credentials = new LinkedHashMap<>();

    private BindingFiles(String folder, Map<String, String> files) {
        this.folder = folder;
        this.files = new LinkedHashMap<>(files);
    }

    /** The label stands in where the files give none. */
    static Map<String, @Nullable Object> toBinding(
            String origin, String name, String label, Map<String, String> files, List<String> warnings) {
        BindingFiles binding = new BindingFiles(origin + ", " + Messages.show(name) + "/", files);
        binding.readDescribed();
        binding.readRest();
        if (!files.containsKey(".metadata")) {
            binding.unwrap(files, !label.equals("user-provided"), warnings);
        }
        Map<String, @Nullable Object> result = binding.metadata;
        result.putIfAbsent("name", name);
        result.putIfAbsent("label", result.getOrDefault("type", label));
        result.put("credentials", binding.credentials);
        return result;
    }

    /** SAP's operator says in .metadata what each file is. */
    private void readDescribed() {
        String description = files.remove(".metadata");
        if (description != null) {
            LocatedValue root = Json.parse(new NamedText(folder + ".metadata", description));
            root.object("an object");
            Set<String> used = new HashSet<>();
            readProperties(root.get("metaDataProperties"), false, used);
            readProperties(root.get("credentialProperties"), true, used);
            files.keySet().removeAll(used);
        }
    }

    private void readProperties(LocatedValue properties, boolean secret, Set<String> used) {
        Map<String, @Nullable Object> into = secret ? credentials : metadata;
        Set<String> read = new HashSet<>();
        for (int i = 0; i < properties.list("a list of properties").size(); i++) {
            Fields property = properties.get(i).object("a property object");
            String name = property.text("name");
            if (name == null) {
                throw properties.get(i).get("name").wrong("a name");
            }
            String file = Objects.requireNonNullElse(property.text("sourceName"), name);
            String text = files.get(file);
            // Reading a file once keeps the work linear, whatever the description repeats.
            if (text == null || !read.add(file)) {
                continue;
            }
            used.add(file);
            String format =
                    Objects.requireNonNullElse(property.text("format"), "text").strip();
            if (format.equalsIgnoreCase("text")) {
                into.put(name, secret ? text : text.strip());
            } else if (!format.equalsIgnoreCase("json")) {
                throw properties.get(i).get("format").wrong("text or json");
            } else if ("true".equals(property.text("container"))) {
                into.putAll(Json.parse(new NamedText(folder + Messages.show(file), text))
                        .object("an object"));
            } else if (!text.isBlank()) {
                into.put(
                        name,
                        Json.parse(new NamedText(folder + Messages.show(file), text))
                                .value());
            }
        }
    }

    /**
     * SAP's operator can put all the credentials into one file of any name, with the metadata beside it or inside it. The
     * file keeps its own key too. Cloud Foundry's folders have a name, and there a lone object is just a credential.
     */
    private void unwrap(Map<String, String> all, boolean nested, List<String> warnings) {
        if (credentials.size() != 1 || metadata.containsKey("name") || metadata.containsKey("binding_guid")) {
            return;
        }
        String file = credentials.keySet().iterator().next();
        String whole = Objects.requireNonNull(all.get(file)).strip();
        Object read = guess("", whole);
        boolean marked = nested || metadata.containsKey("instance_guid") || metadata.containsKey("instance_name");
        if (read instanceof String
                && (marked || whole.contains("\"instance_"))
                && whole.contains("{")
                && whole.contains("\":")) {
            warnings.add(folder + Messages.show(file)
                    + " is not a valid JSON object, so its fields are not read. Mend its JSON.");
        }
        if (!(read instanceof Fields content)
                || !(marked || content.containsKey("instance_guid") || content.containsKey("instance_name"))) {
            return;
        }
        boolean holdsMetadata = metadata.isEmpty();
        content.forEach((key, value) -> {
            Object parsed = value instanceof String text ? guess(key, text) : value;
            boolean isMetadata = holdsMetadata
                    && (key.equals("tags")
                            ? parsed instanceof List
                            : parsed instanceof String
                                    && (key.equals("plan") || key.equals("type") || PLATFORM_MARKS.contains(key)));
            (isMetadata ? metadata : credentials).put(key, parsed);
        });
    }

    private void readRest() {
        // Outside Cloud Foundry's layout, a file called "name" is a credential such as the database's name.
        boolean platformLayout = false;
        for (String file : files.keySet()) {
            platformLayout |= PLATFORM_MARKS.contains(file.replace('-', '_'));
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            String key = file.getKey().replace('-', '_');
            Object value = guess(file.getKey(), file.getValue());
            if (key.equals("tags") && (platformLayout || value instanceof List)) {
                metadata.put(
                        key,
                        value instanceof List
                                ? value
                                : List.of(file.getValue().strip().split("(?:(?<!\\s)\\s++)?,\\s*+", -1)));
            } else if (PORTABLE_METADATA.contains(key)
                    || PLATFORM_MARKS.contains(key)
                    || (platformLayout && PLATFORM_METADATA.contains(key))) {
                metadata.put(
                        key,
                        key.equals("volume_mounts") ? value : file.getValue().strip());
            } else {
                credentials.put(file.getKey(), value);
            }
        }
    }

    /** Nothing says whether a file is a string or JSON, so only a non-empty object or list counts as JSON. */
    private Object guess(String key, String text) {
        if (!(text.startsWith("{") || text.startsWith("["))
                || ALWAYS_TEXT.matcher(key).find()) {
            return text;
        }
        try {
            Object value = Json.parse(new NamedText(key, text)).value();
            if (value instanceof Fields fields && !fields.isEmpty()) {
                return fields.withText(text);
            }
            return value instanceof List<?> list && !list.isEmpty() ? list : text;
        } catch (CfEnvException notJson) {
            return text;
        }
    }
}
