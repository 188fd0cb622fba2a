package io.cfenv.internal.recognition.identify;

import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.FieldPath;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.model.Binding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row for one broker, in the class of the kind that it offers: how to know its bindings, and what only it does. */
public final class Broker {
    static final Broker NONE = new Broker("", List.of());

    final List<Sign> signs;

    private final String name;
    private final Map<Field, List<String>> names = new HashMap<>();
    private final Map<Field, List<String>> rewrites = new HashMap<>();
    private final Map<Field, String> implied = new HashMap<>();
    private List<String> plans = List.of();
    private List<String> ignored = List.of();
    private @Nullable Caveat caveat;
    private @Nullable Caveat need;
    private @Nullable String foreign;

    private Broker(String name, List<Sign> signs) {
        this.name = name;
        this.signs = signs;
    }

    /** Any one of the signs is enough. */
    public static Broker broker(String name, Sign sign, Sign... more) {
        List<Sign> signs = new ArrayList<>(List.of(sign));
        signs.addAll(List.of(more));
        return new Broker(name, signs);
    }

    /** Its own names for a field, the best first. One with a dot is a path, exactly as the binding spells it. */
    public Broker calls(Field field, String... own) {
        names.put(field, List.of(own));
        return this;
    }

    /** The same, where the value under such a name must match a pattern, and is then rewritten. */
    public Broker derives(Field field, String regex, String replacement, String... from) {
        rewrites.put(field, List.of(regex, replacement));
        return calls(field, from);
    }

    /** What a field is where the binding does not say. */
    public Broker implies(Field field, String value) {
        implied.put(field, value);
        return this;
    }

    /** Its plans, the best default first. One that begins with a minus is never the default. */
    public Broker plans(String... all) {
        plans = List.of(all);
        return this;
    }

    /** A problem where a field has a value. A setting of that field ends it. */
    public Broker warns(Field field, String value, String problem) {
        caveat = new Caveat(field, value, problem);
        return this;
    }

    /** Where the binding has a path, it cannot be used until a setting gives a field. */
    public Broker needs(Field field, String path, String reason) {
        need = new Caveat(field, path, reason);
        return this;
    }

    /** Fields that look like addresses to use, and are none. */
    public Broker ignores(String... paths) {
        ignored = List.of(paths);
        return this;
    }

    /** It only looks like the product, and is not taken for it. */
    public Broker isNot(String reason) {
        foreign = reason;
        return this;
    }

    public String name() {
        return name;
    }

    /** Why it is not the product; null where it is. */
    public @Nullable String foreign() {
        return foreign;
    }

    public List<String> namesOf(Field field) {
        return names.getOrDefault(field, List.of());
    }

    /** The value under one of those names as the field is to have it. */
    public Value rewritten(Field field, Value found) {
        List<String> rewrite = rewrites.get(field);
        if (rewrite == null) {
            return found;
        }
        Matcher match = Pattern.compile(rewrite.get(0)).matcher(found.word());
        return found.as(match.matches() ? match.replaceFirst(rewrite.get(1)) : null);
    }

    public Value implied(Field field) {
        return implied.containsKey(field) ? new Value(implied.get(field), Value.Origin.BROKER, name) : Value.NONE;
    }

    public List<String> ignored() {
        return ignored;
    }

    public @Nullable Caveat caveat() {
        return caveat;
    }

    public @Nullable Caveat need() {
        return need;
    }

    /** 1 for its best plan, 0 for one that it does not rank, and less for one that is never the default. */
    public int rankOf(Binding binding) {
        String plan = Objects.toString(binding.fields().text("plan"), "");
        return plans.contains("-" + plan) ? -1 : plans.indexOf(plan) + 1;
    }

    /** Whether a binding has both a label that tells the product and a field under one of this row's own names. */
    boolean vouchesFor(Binding binding, Spellings credentials) {
        boolean named = false;
        for (Sign sign : signs) {
            named |= !sign.isWeak() && !sign.isWhole() && (sign.isIn(binding.labels()) || sign.isIn(binding.tags()));
        }
        for (List<String> own : named ? names.values() : List.<List<String>>of()) {
            for (String name : own) {
                if (FieldPath.find(binding.credentials(), name) != null
                        || credentials.values().containsKey(Spellings.normalise(name))) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean isNamedIn(List<String> labels) {
        for (Sign sign : signs) {
            if (sign.isIn(labels)) {
                return true;
            }
        }
        return false;
    }

    /** With {@code surely}, only by a sign that also tells the product. */
    boolean showsIn(Spellings credentials, boolean surely) {
        for (Sign sign : signs) {
            if (!(surely && sign.isWeak()) && sign.isIn(credentials)) {
                return true;
            }
        }
        return false;
    }

    /** The trigger is the field's value for a warning, and a path for a need. */
    public record Caveat(Field field, String trigger, String reason) {}
}
