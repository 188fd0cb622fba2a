package io.cfenv.internal.local;

import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.LocatedValue;
import io.cfenv.internal.data.NamedText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the two variables in what {@code cf env} printed. */
final class CfEnvOutput {
    /** CLI 6 prints them as members of an object, and CLI 7 and 8 as labelled lines. */
    private static final Pattern VARIABLE =
            Pattern.compile("^[ \\t{]*+\"?(VCAP_SERVICES|VCAP_APPLICATION)\"?[ \\t]*+:", Pattern.MULTILINE);

    private static final Pattern USER_SECTION = Pattern.compile("^[ \\t]*+User-Provided:", Pattern.MULTILINE);

    private static final Pattern WITHHELD = Pattern.compile(
            "^[ \\t{]*+\"?(VCAP_SERVICES_FILE_PATH|SERVICE_BINDING_ROOT|redacted_message)\"?[ \\t]*+:",
            Pattern.MULTILINE);

    private CfEnvOutput() {}

    static boolean hasHeading(String text) {
        return text.startsWith("System-Provided:") || text.contains("\nSystem-Provided:");
    }

    /** Headings are translated, so they are used where found but not required. */
    static Map<String, LocatedValue> read(NamedText source) {
        Map<String, LocatedValue> variables = new HashMap<>();
        Matcher user = USER_SECTION.matcher(source.text());
        int end = user.find() ? user.start() : source.text().length();
        Matcher variable = VARIABLE.matcher(source.text());
        int from = 0;
        while (from < end && variable.find(from) && variable.start() < end) {
            from = variable.end();
            if (!variables.containsKey(variable.group(1))) {
                Json json = new Json(source, from);
                variables.put(variable.group(1), json.read(false));
                from = Math.max(from, json.end() - 1);
            }
        }
        return variables;
    }

    /** A warning where the output shows that the platform left the bindings out. */
    static List<String> whyNoBindings(String name, String text) {
        Matcher sign = WITHHELD.matcher(text);
        if (!sign.find()) {
            return List.of();
        }
        String key = "`cf service-key INSTANCE KEY`";
        return List.of(name + " has no bindings, because "
                + (sign.group(1).equals("redacted_message")
                        ? "the platform hid them from this user. Ask for the SpaceDeveloper role and save it again, or save "
                                + key
                        : "the application gets them as files, which `cf env` does not show. Save "
                                + (sign.group(1).equals("SERVICE_BINDING_ROOT")
                                        ? ""
                                        : "`cf ssh APP -c 'cat /etc/cf-service-bindings/vcap_services'` or ")
                                + key)
                + " instead.");
    }
}
