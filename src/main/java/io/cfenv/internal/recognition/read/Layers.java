package io.cfenv.internal.recognition.read;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.KeywordString;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.identify.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objects of a binding in which a field is looked for, the most specific first. */
final class Layers {
    private static final List<String> WRAPPERS = List.of("credentials", "connection");
    private static final List<String> LOGINS = List.of("authentication", "auth");
    private static final List<String> STRINGS =
            List.of("connectionstring", "dsn", "conninfo", "adonetconnectionstring");

    /** Every look-up passes through all of them. A further one is left over, and weighed as that. */
    private static final int MAX_SECTIONS = 64;

    final List<Spellings> all = new ArrayList<>();
    private final Product type;

    /** The section is where the URI was found, or what the kind chose. */
    Layers(Product type, Spellings credentials, @Nullable Spellings section) {
        this.type = type;
        if (section != null) {
            add(section);
        }
        addWithOwnSections(credentials);
        for (String name : WRAPPERS) {
            Spellings wrapped = credentials.section(name);
            if (wrapped != null) {
                addWithOwnSections(wrapped);
            }
        }
        // Fields named like variables: PGHOST, DB_USER, KAFKA_CA_CERT.
        List<String> prefixes = type.fieldPrefixes();
        prefixes.addAll(sharedPrefix(credentials));
        all.add(credentials.behind(prefixes));
        for (String name : STRINGS) {
            if (credentials.values().get(name) instanceof String text
                    && text.contains("=")
                    && Uri.schemeOf(text.strip()) == null
                    && !Uri.isJdbc(text.strip())) {
                all.add(new Spellings(KeywordString.parse(text.strip()), credentials.path(name)));
            }
        }
    }

    private void addWithOwnSections(Spellings object) {
        for (Map.Entry<String, Object> entry : object.values().entrySet()) {
            if (all.size() < MAX_SECTIONS
                    && entry.getValue() instanceof Fields nested
                    && type.isNamedIn(List.of(entry.getKey()))) {
                add(new Spellings(nested, object.path(entry.getKey())));
            }
        }
        add(object);
    }

    private void add(Spellings section) {
        // The URI's section is most often the top level, which need not be searched twice.
        if (all.contains(section)) {
            return;
        }
        for (String login : LOGINS) {
            Spellings nested = section.section(login);
            if (nested != null) {
                all.add(nested);
            }
        }
        all.add(section);
    }

    /** The first word of names such as VENDOR_URL, where every field has the same. */
    private static List<String> sharedPrefix(Spellings credentials) {
        String shared = null;
        for (String name : credentials.values().keySet()) {
            String written = credentials.path(name);
            String first = written.substring(0, Math.max(0, written.indexOf('_')));
            if (first.isEmpty() || (shared != null && !shared.equals(first))) {
                return List.of();
            }
            shared = first;
        }
        return shared == null || credentials.values().size() < 2 ? List.of() : List.of(Spellings.normalise(shared));
    }
}
