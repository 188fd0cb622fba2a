package io.cfenv.internal.recognition;

import io.cfenv.connection.Recognizer;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.model.ServiceDoor;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.Reader;
import io.cfenv.internal.report.Statement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@link Recognizer}s on an application's class path. Their failures are named by class, as messages may hold secrets. */
public final class OwnRecognizers {
    private static final List<String> RESERVED =
            List.of("application", "services", "connections", "by-tag", "by-label", "http");

    private final Map<String, Recognizer> byKind = new LinkedHashMap<>();
    private final List<? extends Reader> products;
    private final Consumer<String> warnings;

    public OwnRecognizers(ClassLoader loader, List<? extends Reader> products, Consumer<String> warnings) {
        this.products = products;
        this.warnings = warnings;
        Iterator<Recognizer> all = ServiceLoader.load(Recognizer.class, loader).iterator();
        // A broken class path can fail at the same place for ever.
        for (int failures = 0; failures < 10; ) {
            try {
                if (!all.hasNext()) {
                    return;
                }
                add(all.next());
            } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
                failures++;
                warnings.accept("A Recognizer is skipped: "
                        + (e instanceof ServiceConfigurationError
                                ? e.getMessage()
                                : e.getClass().getName()));
            }
        }
    }

    private void add(Recognizer recognizer) {
        String kind = recognizer.kind();

        if (!kind.matches("[a-z][a-z0-9-]*")
                || (has(kind, null) && !has(kind, Trait.YIELDS))
                || RESERVED.contains(kind)
                || byKind.putIfAbsent(kind, recognizer) != null) {
            warnings.accept(recognizer.getClass().getName() + " is skipped: its kind '" + Messages.show(kind)
                    + "' is taken or not a lower-case word");
        }
    }

    /** Whether a built-in kind has a name and, if one is given, a trait. */
    boolean has(@Nullable String kind, @Nullable Trait trait) {
        for (Reader product : products) {
            if (product.kind().equals(kind) && (trait == null || product.has(trait))) {
                return true;
            }
        }
        return false;
    }

    /** The built-in kinds and the recognizers'. */
    public List<String> kinds() {
        Set<String> kinds = new LinkedHashSet<>();
        for (Reader product : products) {
            kinds.add(product.kind());
        }
        kinds.addAll(byKind.keySet());
        return List.copyOf(kinds);
    }

    /** The table without the kinds that a recognizer had before they were built in, and keeps whole. */
    List<Reader> builtInTypes() {
        List<Reader> types = new ArrayList<>();
        for (Reader type : products) {
            if (!byKind.containsKey(type.kind())) {
                types.add(type);
            }
        }
        return types;
    }

    @Nullable
    Recognition recognize(Binding binding, @Nullable String onlyKind) {
        for (Map.Entry<String, Recognizer> entry : byKind.entrySet()) {
            if (onlyKind != null && !onlyKind.equals(entry.getKey())) {
                continue;
            }
            String name = entry.getValue().getClass().getName();
            try {
                // It gets a service with no connection yet.
                Optional<Map<String, String>> fields =
                        entry.getValue().recognize(ServiceDoor.serviceOf(binding, unrecognised -> Optional.empty()));
                if (fields.isPresent()) {
                    BasicConnection connection = new BasicConnection(entry.getKey(), TlsMaterial.NONE);
                    fields.get()
                            .forEach((field, text) -> connection.setKey(
                                    Field.option(field), new Value(text, Value.Origin.RECOGNIZER, name)));
                    return new Recognition(
                            entry.getKey(),
                            null,
                            connection,
                            Statement.of("by-recognizer", "{}, by {text}", entry.getKey(), name));
                }
            } catch (RuntimeException | LinkageError e) {
                warnings.accept(name + " failed on '" + Messages.show(binding.name()) + "' with "
                        + e.getClass().getName());
            }
        }
        return byKind.containsKey(onlyKind)
                ? Recognition.none(
                        Statement.of("declined-by-recognizer", "the recognizer of that kind does not take it"), false)
                : null;
    }
}
