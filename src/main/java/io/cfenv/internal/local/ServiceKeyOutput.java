package io.cfenv.internal.local;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.NamedText;
import io.cfenv.internal.delivery.Delivery;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads what {@code cf service-key} printed, as one binding for each instance, with its name. */
final class ServiceKeyOutput {
    /** Where files were joined, it may follow the last one's brace or a byte-order mark. */
    private static final Pattern HEADING = Pattern.compile(
            "^[\\h}\\uFEFF]*+Getting\\hkey\\h(?>.+?\\hfor\\hservice\\hinstance\\h)(.+)\\has\\h.*+$", Pattern.MULTILINE);

    private ServiceKeyOutput() {}

    /** False where the text is something else. */
    static boolean read(String origin, NamedText source, Copies copies) {
        String text = source.text();
        List<MatchResult> headings = HEADING.matcher(text).results().toList();
        if (headings.isEmpty()) {
            return false;
        }
        Map<String, Fields> keys = new LinkedHashMap<>();
        Map<String, Integer> offsets = new LinkedHashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            MatchResult heading = headings.get(i);
            String instance = heading.group(1);
            int end = i + 1 < headings.size() ? headings.get(i + 1).start() : text.length();
            int brace = text.substring(heading.end(), end).indexOf('{');
            if (brace < 0) {
                copies.warn("has no JSON after a heading for '" + Messages.show(instance)
                        + "', so that command failed. Delete its lines.");
                continue;
            }
            Fields credentials = credentials(source, heading.end() + brace);
            offsets.putIfAbsent(instance, heading.start());
            Fields earlier = keys.putIfAbsent(instance, credentials);
            if (earlier != null && !credentials.equals(earlier)) {
                copies.differ(
                        source,
                        "a key for '" + Messages.show(instance) + "'",
                        offsets.getOrDefault(instance, 0),
                        heading.start());
            }
        }
        if (keys.isEmpty()) {
            throw source.error(headings.get(0).end(), "expected the service key's JSON after this line");
        }
        copies.add(source, 0, asBindings(origin, keys));
        return true;
    }

    /** CLI 8 wraps the credentials, and 6 and 7 do not. */
    private static Fields credentials(NamedText source, int start) {
        Fields key = new Json(source, start).read(false).object("an object");
        return key.size() == 1 && key.get("credentials") instanceof Fields wrapped ? wrapped : key;
    }

    static Delivery asBindings(String origin, Map<String, Fields> credentialsByName) {
        List<Map<String, Object>> bindings = new ArrayList<>();
        for (Map.Entry<String, Fields> key : credentialsByName.entrySet()) {
            Map<String, Object> binding = new LinkedHashMap<>();
            binding.put("name", key.getKey());
            binding.put("label", "user-provided");
            binding.put("credentials", key.getValue());
            bindings.add(binding);
        }
        return new Delivery(origin, null, Fields.copyOf(Map.of("user-provided", bindings)), List.of());
    }
}
