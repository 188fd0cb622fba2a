package io.cfenv.internal.recognition.read;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.FieldPath;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Product;
import io.cfenv.internal.recognition.identify.UriSearch;
import io.cfenv.internal.recognition.identify.Verdict;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Looks a kind's fields up in the settings, the binding and its broker's row, and notes in the ledger what it reads. An
 * exception from here says what the binding lacks.
 */
public final class BindingFields {
    public final Ledger ledger;
    final Corrections corrections;
    final Spellings overrides;
    public final List<Spellings> layers;

    public final Product product;
    final List<Reader> products;
    private final Binding binding;
    private final Broker broker;
    private final Problems problems;
    private final BindingUri uri;
    private final TlsDemand tls;
    private @Nullable UserAndPassword login;

    public BindingFields(
            Reader type,
            List<Reader> products,
            Binding binding,
            Spellings credentials,
            Verdict<?> verdict,
            Corrections corrections,
            Ledger ledger) {
        this.ledger = ledger;
        UriSearch.Found<?> uriFound = verdict.uri();
        this.product = type;
        this.products = products;
        this.binding = binding;
        this.broker = verdict.broker();
        this.corrections = corrections;
        this.overrides = new Spellings(Fields.copyOf(corrections.options()));
        this.layers = new Layers(
                        type, credentials, uriFound == null ? type.section(binding, credentials) : uriFound.section())
                .all;
        this.problems = new Problems(binding.name(), corrections);
        this.uri = new BindingUri(this, type, uriFound);
        this.tls = new TlsDemand(this);
        heedBroker();
    }

    public Binding binding() {
        return binding;
    }

    public Problems problems() {
        return problems;
    }

    public BindingUri uri() {
        return uri;
    }

    public TlsDemand tls() {
        return tls;
    }

    public Hosts hosts() {
        return new Hosts(this);
    }

    public UserAndPassword login() {
        if (login == null) {
            login = new UserAndPassword(this);
        }
        return login;
    }

    /** The first scalar: in the settings, under the broker's own names, under the usual ones, and last as the broker implies it. */
    public Value find(Field field) {
        return ledger.sought(
                field, lookUp(field.spellings(), named(field), true).or(implied(field)));
    }

    /** The same, for a field that may be a list or an object. */
    public Value findAny(Field field) {
        return ledger.sought(
                field, lookUp(field.spellings(), named(field), false).or(implied(field)));
    }

    public @Nullable String text(Field field) {
        return find(field).text();
    }

    /** Only what a setting gives, or points at. */
    public Value override(Field field) {
        return override(field.spellings()).or(pointed(field));
    }

    /** The credential that a fields setting names for it. */
    Value pointed(Field field) {
        for (Map.Entry<String, String> setting : corrections.fields().entrySet()) {
            if (field.isCalled(setting.getKey())) {
                ledger.takeField(setting.getKey());
                return ledger.read(
                        setting.getValue().replace("\"", ""),
                        FieldPath.find(binding.credentials(), setting.getValue()));
            }
        }
        return Value.NONE;
    }

    /** The names in fields settings that the kind did not ask for. */
    public List<String> unusedPointers() {
        List<String> unused = new ArrayList<>();
        for (String name : corrections.fields().keySet()) {
            if (ledger.takeField(name)) {
                unused.add(name);
            }
        }
        return unused;
    }

    /** Only what the broker's row says, whatever the binding's fields do. */
    public Value implied(Field field) {
        return broker.implied(field);
    }

    /** Only where a fields setting points, else under the broker's own names for it. */
    Value named(Field field) {
        Value found = Value.NONE;
        for (String own : broker.namesOf(field)) {
            found = found.or(
                    own.contains(".") ? at(own) : lookUp(List.of(Spellings.normalise(own)), Value.NONE, false));
        }
        return pointed(field).or(broker.rewritten(field, found));
    }

    /** Refuses a binding that lacks what its broker needs, and names the broker's caveat. */
    private void heedBroker() {
        for (String path : broker.ignored()) {
            ledger.passOver(path);
        }
        Broker.Caveat need = broker.need();
        if (need != null
                && FieldPath.find(binding.credentials(), need.trigger()) != null
                && !override(need.field()).isPresent()) {
            throw new CfEnvException(need.reason());
        }
        Broker.Caveat caveat = broker.caveat();
        if (caveat != null && caveat.trigger().equals(find(caveat.field()).word())) {
            problems.add(Statement.of("brokers-caveat", "{text}", caveat.reason()), caveat.field());
        }
    }

    /** The first of a field's spellings that says yes. */
    public Value flag(Field field) {
        Value own = named(field).or(implied(field));
        Value yes = own.onlyIf(Parse.isYes(own.text()));
        for (String name : field.spellings()) {
            Value flag = lookUp(List.of(name), Value.NONE, true);
            yes = yes.or(flag.onlyIf(Parse.isYes(flag.text())));
        }
        return yes;
    }

    /** A setting, else the URI's decoded path with no leading slash, else the field. */
    public Value path(Field field) {
        return override(field).or(uri.path()).or(find(field));
    }

    /** A setting, else the value that is known already, else the first of the names in the layers. */
    private Value lookUp(List<String> names, Value known, boolean scalar) {
        Value found = override(names).or(known);
        for (Spellings layer : layers) {
            for (String name : names) {
                Object content = scalar
                        ? Fields.scalar(layer.values().get(name))
                        : layer.values().get(name);
                if (content != null && found.isPresent()) {
                    ledger.passOver(layer.path(name));
                } else if (content != null) {
                    found = ledger.read(layer, name, content);
                }
            }
        }
        return found;
    }

    /** The field at a path, as the binding spells it. */
    public Value at(String path) {
        return ledger.read(path, FieldPath.find(binding.credentials(), path));
    }

    /** The first of the fields that a setting gives. */
    Value override(List<String> names) {
        Value found = Value.NONE;
        for (int i = 0; i < names.size() && !overrides.values().isEmpty(); i++) {
            String name = names.get(i);
            ledger.takeOption(name);
            found = found.or(
                    new Value(overrides.text(name), Value.Origin.SETTING, setting("options." + overrides.path(name))));
        }
        return found;
    }

    /** The options in settings that no field took, which the caller is to give to the driver. */
    public Map<String, String> takeDriverOptions() {
        Map<String, String> rest = new LinkedHashMap<>();
        for (Map.Entry<String, String> option : corrections.options().entrySet()) {
            if (ledger.takeOption(Spellings.normalise(option.getKey()))) {
                rest.put(option.getKey(), option.getValue());
            }
        }
        return rest;
    }

    /** Something that follows from those options. */
    public Value options(@Nullable Object derived) {
        return derived == null ? Value.NONE : new Value(derived, Value.Origin.SETTING, setting("options.*"));
    }

    /** The setting for a part of this binding, as a message names it. */
    public String setting(String part) {
        return corrections.setting(part);
    }
}
