package io.cfenv.runtime;

import io.cfenv.AppEnv;
import io.cfenv.input.AppContext;
import io.cfenv.input.Fields;
import io.cfenv.input.Settings;
import io.cfenv.input.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Collects a runtime's keys and gives its parts what they need to decide on them. */
public final class Wiring {
    private final AppContext context;
    private final Settings settings;
    private final ConfigView view;
    private final AppEnv env;
    private final Map<String, String> keys = new LinkedHashMap<>();

    private final Map<String, Map<String, String>> decisions = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private @Nullable Set<String> names;

    public Wiring(AppContext context, Settings settings, ConfigView view) {
        this.context = context;
        this.settings = settings;
        this.view = view;
        this.env = context.appEnv(settings);
    }

    public Map<String, String> keys() {
        return keys;
    }

    ConfigView view() {
        return view;
    }

    /** What the application itself declares. Asking for a value would not tell: Quarkus has defaults for any name. */
    Set<String> names() {
        if (names == null) {
            names = new HashSet<>(view.names());
        }
        return names;
    }

    /** A tie counts, because which of two equal sources wins is not ours to say. */
    boolean outranksUs(ConfigView.Written own) {
        return own.ordinal() >= settings.ordinal();
    }

    Settings settings() {
        return settings;
    }

    Catalog catalog() {
        return Catalog.of(context, settings);
    }

    void info(String decision) {
        decisions.put(decision, Map.of());
    }

    /** Serves keys, and says so once the config is seen to return them. */
    void configure(String decision, Map<String, String> wanted) {
        for (Map.Entry<String, String> key : wanted.entrySet()) {
            put(key.getKey(), key.getValue());
        }
        decisions.put(decision, wanted);
    }

    /** Marks a binding as that of a named client. */
    void take(String binding) {
        taken.add(binding);
    }

    public void noteUnchosen() {
        warnings.addAll(catalog().unchosen(taken));
    }

    /** Logs the decisions. The keys must be in the config by now, since each is read back through it. */
    public void report() {
        for (String warning : warnings) {
            context.accept(warning);
        }
        for (Map.Entry<String, Map<String, String>> decision : decisions.entrySet()) {
            List<String> beaten = new ArrayList<>();
            for (Map.Entry<String, String> key : decision.getValue().entrySet()) {
                if (!key.getValue().equals(Objects.toString(view.value(key.getKey()), ""))) {
                    ConfigView.Written winner = view.written(key.getKey());
                    beaten.add(Text.show(key.getKey()) + (winner == null ? "" : " (from " + winner.source() + ")"));
                }
            }
            if (beaten.isEmpty()) {
                context.info(decision.getKey());
            } else {
                context.accept(decision.getKey().replace(" is configured ", " is only partly set ")
                        + ": the config returns another value for " + String.join(", ", beaten)
                        + ". Remove that value to use the binding's.");
            }
        }
    }

    @Nullable
    String offSwitch(String kind) {
        return OffSwitch.find(kind, settings, context.workingDirectory());
    }

    Set<String> namesAndAliases(Set<String> names) {
        Set<String> all = new TreeSet<>(names);
        for (String name : names) {
            all.add(env.getService(name).orElseThrow().getAlias().orElse(name));
        }
        return all;
    }

    boolean hasClass(String name) {
        return context.hasClass(name);
    }

    /** Gives the HTTP server the assigned port and, on the platform, an address that the router can reach. */
    void http(String portKey, String hostKey) {
        OptionalInt port = env.getAssignedPort();
        if (port.isEmpty() && env.isLocal()) {
            return;
        }
        String off = offSwitch("http");
        if (off != null) {
            info("The HTTP server is left alone: " + off);
            return;
        }
        Map<String, String> wanted = new LinkedHashMap<>();
        if (port.isPresent()) {
            wanted.put(portKey, Integer.toString(port.getAsInt()));
        }
        if (!env.isLocal()) {
            wanted.put(
                    hostKey, Objects.requireNonNullElse(((Fields) env.getApp().getRaw()).text("host"), "0.0.0.0"));
        }
        Map<String, String> served = new LinkedHashMap<>();
        StringJoiner decision = new StringJoiner(", ", "The HTTP server: ", "");
        for (Map.Entry<String, String> key : wanted.entrySet()) {
            ConfigView.Written own = view.written(key.getKey());
            if (own != null && outranksUs(own)) {
                decision.add(key.getKey() + " is left alone, as it is set higher up, in " + own.source());
            } else {
                served.put(key.getKey(), key.getValue());
                decision.add(key.getKey() + "=" + Text.show(key.getValue()));
            }
        }
        configure(decision.toString(), served);
    }

    /** Sets a list whose items hold no comma. An indexed entry of the application's would outlive a joined one. */
    void putList(Map<String, String> into, String key, List<String> items) {
        into.put(key, String.join(",", items));
        for (int i = 0; names().contains(key + "[" + i + "]"); i++) {
            into.put(key + "[" + i + "]", items.get(i % items.size()));
        }
    }

    /** An empty value is only there to unset the application's own. */
    private void put(String key, String value) {
        ConfigView.Written own = view.written(key);
        if (own != null && !outranksUs(own)) {
            keys.put(own.name(), value);
        }
        if (own != null || !value.isEmpty()) {
            keys.put(key, value);
        }
    }
}
