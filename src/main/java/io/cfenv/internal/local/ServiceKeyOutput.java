package io.cfenv.internal.local;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.NamedText;
import io.cfenv.internal.delivery.Delivery;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what {@code cf service-key} printed, as one binding with the instance's name. */
final class ServiceKeyOutput {
    private static final Pattern HEADING = Pattern.compile(
            "^\\h*+Getting\\hkey\\h.+?\\hfor\\hservice\\hinstance\\h(.+)\\has\\h.*$", Pattern.MULTILINE);

    private ServiceKeyOutput() {}

    /** Null where the text is something else. */
    static @Nullable Delivery read(String origin, NamedText text) {
        Matcher heading = HEADING.matcher(text.text());
        if (!heading.find()) {
            return null;
        }
        int start = text.text().indexOf('{', heading.end());
        if (start < 0) {
            throw text.error(heading.end(), "expected the service key's JSON after this line");
        }
        Fields key = new Json(text, start).read(false).object("an object");
        // CLI 8 wraps the credentials, and 6 and 7 do not.
        Fields credentials = key.size() == 1 && key.get("credentials") instanceof Fields wrapped ? wrapped : key;
        return asBinding(origin, heading.group(1), credentials);
    }

    static Delivery asBinding(String origin, String name, Fields credentials) {
        Map<String, Object> binding = new LinkedHashMap<>();
        binding.put("name", name);
        binding.put("label", "user-provided");
        binding.put("credentials", credentials);
        return new Delivery(origin, null, Fields.copyOf(Map.of("user-provided", List.of(binding))), List.of());
    }
}
