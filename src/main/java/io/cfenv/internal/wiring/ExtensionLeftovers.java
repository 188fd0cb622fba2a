package io.cfenv.internal.wiring;

import io.cfenv.internal.data.Parse;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.ExtensionKeys;
import java.util.Set;
import java.util.TreeSet;

/** Tells a Quarkus application what to use for each key of the other extension that it still sets or refers to. */
final class ExtensionLeftovers {
    static final String REFERENCE = "${cfenv.";
    private static final String ITS_SOURCE = "cloudfoundry-config";

    private ExtensionLeftovers() {}

    /** It reads values only as written, and shows none. */
    static void warnOf(AutoConfiguration app) {
        Set<String> used = new TreeSet<>();
        for (String name : app.names()) {
            ConfigView.Written own = name.startsWith("vcap.") || name.startsWith("VCAP_") || name.startsWith("%")
                    ? null
                    : app.view().written(name);
            if (own == null || own.source().equals(ITS_SOURCE) || own.source().startsWith("cfenv ")) {
                continue;
            }
            if (ExtensionKeys.hasTheForm(name) && !own.isDefault()) {
                used.add(name);
            }
            String value = own.value();
            for (int at = value.indexOf(REFERENCE); at >= 0; at = value.indexOf(REFERENCE, at + 2)) {
                used.add(value.substring(at + 2, Parse.indexOfAny(value, ":}$", at + 2)));
            }
        }
        for (String key : used) {
            if (ExtensionKeys.hasTheForm(key)) {
                app.warn(Statement.of(
                        "extension-key",
                        "{} is no key of this library, but has the form of those of {}. Use {text}.",
                        key,
                        ExtensionKeys.EXTENSION,
                        ExtensionKeys.replacement(key, app.names())));
            }
        }
    }
}
