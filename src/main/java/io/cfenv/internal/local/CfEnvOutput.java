package io.cfenv.internal.local;

import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.LocatedValue;
import io.cfenv.internal.data.NamedText;
import io.cfenv.internal.delivery.Delivery;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the two variables in what {@code cf env} printed. */
final class CfEnvOutput {
    /** CLI 6 prints them as members of an object, and CLI 7 and 8 as labelled lines. */
    private static final Pattern LANDMARK = Pattern.compile(
            "^[ \\t{]*+\"?(VCAP_SERVICES|VCAP_APPLICATION|System-Provided|User-Provided)\"?[ \\t]*+:",
            Pattern.MULTILINE);

    private static final Pattern OBJECT = Pattern.compile("\\s*+\\{");

    private static final Pattern WITHHELD = Pattern.compile(
            "^[ \\t{]*+\"?(VCAP_SERVICES_FILE_PATH|SERVICE_BINDING_ROOT|redacted_message)\"?[ \\t]*+:",
            Pattern.MULTILINE);

    private CfEnvOutput() {}

    static boolean hasHeading(String text) {
        return text.startsWith("System-Provided:") || text.contains("\nSystem-Provided:");
    }

    static boolean hasBindings(String text) {
        return text.contains("VCAP_SERVICES:") || text.contains("\"VCAP_SERVICES\":");
    }

    /**
     * Reads every output in the text, and says whether there is any. Headings are translated, so they are used where
     * found but not required.
     */
    static boolean read(String name, NamedText source, Copies copies) {
        String text = source.text();
        Set<String> seen = new HashSet<>();
        Matcher mark = LANDMARK.matcher(text);
        boolean usersOwn = false;
        String previous = "";
        int from = 0;
        while (mark.find(from)) {
            String word = mark.group(1);
            int gap = from;
            from = mark.end();
            if (word.endsWith("-Provided")) {
                usersOwn = word.startsWith("User");
            } else if (!usersOwn
                    && (seen.add(word)
                            || OBJECT.matcher(text).region(from, text.length()).lookingAt())) {
                Json json = new Json(source, from);
                LocatedValue value = json.read(false);
                // An output with bindings has them just before the application.
                List<String> withheld = previous.equals(LocalFile.APPLICATION)
                        ? whyNoBindings(name, text.substring(gap, mark.start()))
                        : List.of();
                copies.add(
                        source,
                        mark.start(),
                        word.equals(LocalFile.SERVICES)
                                ? LocalFile.input(name, null, value, List.of())
                                : LocalFile.input(name, value, null, withheld));
                previous = word;
                from = Math.max(from, json.end() - 1);
            }
        }
        List<String> withheld = seen.contains(LocalFile.SERVICES) ? List.of() : whyNoBindings(name, text);
        copies.add(source, 0, new Delivery(name, null, null, withheld));
        return !seen.isEmpty() || !withheld.isEmpty();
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
