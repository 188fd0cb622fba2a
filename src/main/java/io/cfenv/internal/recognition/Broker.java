package io.cfenv.internal.recognition;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.FieldPath;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.report.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row of the table of brokers: how to know one, and what only it does. Only the table sets its parts. */
public final class Broker {
    static final Broker NONE = new Broker("", "");

    final String name;
    /** The id or the kind of what it offers. */
    final String offers;

    List<String> words = List.of();
    List<String> telltales = List.of();
    List<String> dummyUsers = List.of();

    @Nullable
    String foreign;

    private final Map<String, String> signs = new HashMap<>();
    private final Map<String, List<String>> names = new HashMap<>();
    private final Map<String, List<String>> rewrites = new HashMap<>();
    private final Map<String, String> implied = new HashMap<>();
    private List<String> marks = List.of();
    private List<String> labels = List.of();
    private List<String> plans = List.of();
    private List<String> caveat = List.of();
    private List<String> ignored = List.of();
    private List<String> need = List.of();

    Broker(String name, String offers) {
        this.name = name;
        this.offers = offers;
    }

    /** Words in a tag or a label that name the product as well as its own do. Its fields may begin with them. */
    Broker words(String... all) {
        words = List.of(all);
        return this;
    }

    /** Parts of a label or a tag by which it is known, once the product is. */
    Broker marks(String... all) {
        marks = List.of(all);
        return this;
    }

    /** Whole labels or tags by which it is known. */
    Broker labels(String... all) {
        labels = List.of(all);
        return this;
    }

    /** Normalised fields by which it is known, as where its credentials were copied into a user-provided service. */
    Broker fields(String... all) {
        for (String field : all) {
            signs.put(field, "");
        }
        return this;
    }

    /** The same, for a field that must hold a text, or an object with such a key. */
    Broker fieldWith(String field, String part) {
        signs.put(field, part);
        return this;
    }

    /** Fields that give the product away too. */
    Broker telltales(String... all) {
        telltales = List.of(all);
        return fields(all);
    }

    /** Its names for a kind's field: normalised, or paths with a dot. */
    Broker calls(String field, String... own) {
        names.put(field, List.of(own));
        return this;
    }

    /** The value under those names must match, and is then rewritten. */
    Broker rewrites(String field, String regex, String replacement) {
        rewrites.put(field, List.of(regex, replacement));
        return this;
    }

    /** What a kind's field is where the binding does not say. */
    Broker implies(String field, String value) {
        implied.put(field, value);
        return this;
    }

    /** Names that it writes as a URI's user, and that no server knows. */
    Broker dummyUsers(String... all) {
        dummyUsers = List.of(all);
        return this;
    }

    /** Its plans, the best default first. One that begins with a minus is never the default. */
    Broker plans(String... all) {
        plans = List.of(all);
        return this;
    }

    /** A problem where a field has a value, and the part of the settings that ends it. */
    Broker warns(String field, String value, String problem, String part) {
        caveat = List.of(field, value, problem, part);
        return this;
    }

    /** Where it has a path, it cannot be used until a setting gives a field. */
    Broker needs(String path, String field, String reason) {
        need = List.of(field, reason, path);
        return this;
    }

    /** Fields that look like addresses to use, and are none. */
    Broker ignores(String... paths) {
        ignored = List.of(paths);
        return this;
    }

    /** It only looks like the product. */
    Broker isNot(String reason) {
        foreign = reason;
        return this;
    }

    boolean isNamedIn(List<String> texts) {
        for (String text : texts) {
            String lower = text.toLowerCase(Locale.ROOT);
            for (String mark : marks) {
                if (lower.contains(mark)) {
                    return true;
                }
            }
            if (labels.contains(lower)) {
                return true;
            }
        }
        return false;
    }

    boolean showsIn(Spellings credentials) {
        for (Map.Entry<String, String> sign : signs.entrySet()) {
            Object value = credentials.values().get(sign.getKey());
            if (value != null
                    && (sign.getValue().isEmpty()
                            || (value instanceof Fields object
                                    ? object.containsKey(sign.getValue())
                                    : value.toString().contains(sign.getValue())))) {
                return true;
            }
        }
        return false;
    }

    /** A kind's field under the broker's own name for it, else as it implies it. */
    Value find(String field, BindingFields fields) {
        Value found = Value.NONE;
        for (String own : names.getOrDefault(field, List.of())) {
            found = found.or(own.contains(".") ? fields.at(own) : fields.lookUp(List.of(own), false));
        }
        List<String> rewrite = rewrites.get(field);
        if (rewrite != null) {
            Matcher match = Pattern.compile(rewrite.get(0)).matcher(found.word());
            found = found.as(match.matches() ? match.replaceFirst(rewrite.get(1)) : null);
        }
        return found.or(implies(field));
    }

    /** Only by this row, whatever the binding's fields say. */
    public Value implies(String field) {
        return implied.containsKey(field) ? new Value(implied.get(field), Value.Origin.BROKER, name) : Value.NONE;
    }

    int rankOf(Binding binding) {
        String plan = Objects.toString(binding.fields().text("plan"), "");
        return plans.contains("-" + plan) ? -1 : plans.indexOf(plan) + 1;
    }

    /** Refuses a binding that lacks what it needs, and names its caveat. */
    void check(BindingFields fields) {
        for (String path : ignored) {
            fields.ledger.passOver(path);
        }
        if (!need.isEmpty()
                && FieldPath.find(fields.binding().credentials(), need.get(2)) != null
                && !fields.override(need.subList(0, 1)).isPresent()) {
            throw new CfEnvException(need.get(1));
        }
        Value field = caveat.isEmpty() ? Value.NONE : fields.lookUp(caveat.subList(0, 1), true);
        if (field.isPresent() && caveat.get(1).equals(field.word())) {
            fields.problems().add(Statement.of("brokers-caveat", "{text}", caveat.get(2)), caveat.get(3));
        }
    }
}
