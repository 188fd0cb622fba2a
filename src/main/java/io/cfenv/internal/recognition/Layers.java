package io.cfenv.internal.recognition;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.KeywordString;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objects of a binding in which a field is looked for, the most specific first. */
final class Layers {
    private static final List<String> WRAPPERS = List.of("credentials", "connection");
    private static final List<String> LOGINS = List.of("authentication", "auth", "coshmackeys");
    private static final List<String> STRINGS =
            List.of("connectionstring", "dsn", "conninfo", "adonetconnectionstring");

    final List<Spellings> all = new ArrayList<>();
    private final ServiceType type;

    /** The section is where the URI was found, or what the kind chose. */
    Layers(ServiceType type, Spellings credentials, @Nullable Spellings section) {
        this.type = type;
        if (section != null) {
            add(section);
        }
        addWithOwnSections(credentials);
        for (String name : WRAPPERS) {
            if (credentials.values().get(name) instanceof Fields wrapped) {
                addWithOwnSections(new Spellings(wrapped));
            }
        }
        addUnprefixed(credentials);
        for (String name : STRINGS) {
            if (credentials.values().get(name) instanceof String text
                    && text.contains("=")
                    && Uri.schemeOf(text.strip()) == null
                    && !Uri.isJdbc(text.strip())) {
                all.add(new Spellings(KeywordString.parse(text.strip())));
            }
        }
    }

    private void addWithOwnSections(Spellings object) {
        for (Map.Entry<String, Object> entry : object.values().entrySet()) {
            if (entry.getValue() instanceof Fields nested && type.isNamedIn(List.of(entry.getKey()))) {
                add(new Spellings(nested));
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
            if (section.values().get(login) instanceof Fields nested) {
                all.add(new Spellings(nested));
            }
        }
        all.add(section);
    }

    /** Fields named like variables: PGHOST, DB_USER, KAFKA_CA_CERT. */
    private void addUnprefixed(Spellings credentials) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (String prefix : type.fieldPrefixes()) {
            for (Map.Entry<String, Object> entry : credentials.values().entrySet()) {
                if (entry.getKey().startsWith(prefix)) {
                    fields.putIfAbsent(entry.getKey().substring(prefix.length()), entry.getValue());
                }
            }
        }
        if (!fields.isEmpty()) {
            all.add(new Spellings(Fields.copyOf(fields)));
        }
    }
}
