package io.cfenv.internal.wiring;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.model.Deployment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds the {@code cloudfoundry.*} attributes of OpenTelemetry's conventions to the application's own. */
public final class TelemetryResource {
    public static final String QUARKUS = "io.quarkus.opentelemetry.runtime.OpenTelemetryRecorder";
    public static final String SWITCH = "otel.sdk.disabled";
    public static final String KEY = "otel.resource.attributes";

    /** On SmallRye, an entry with this prefix beats every source. It is for a value that includes the one it beats. */
    public static final String JOINED = "io.cfenv.joined.";

    private static final String QUARKUS_KEY = "quarkus." + KEY;
    private static final String EFFECT = "the cloudfoundry.* attributes are added";

    private final AutoConfiguration app;
    private final PlatformDefault telemetry;
    private final Map<String, String> attributes = new LinkedHashMap<>();

    private TelemetryResource(AutoConfiguration app) {
        this.app = app;
        this.telemetry = new PlatformDefault(app, "telemetry", "OpenTelemetry's resource");
        Deployment deployment = app.catalog().deployment();
        Fields from = deployment.application();
        add("app.id", from.text("application_id"), from.text("id"));
        add("app.name", from.text("application_name"), from.text("name"));
        add("app.instance.id", deployment.variables().get("CF_INSTANCE_INDEX"), from.text("instance_index"));
        add("org.id", from.text("organization_id"), null);
        add("org.name", from.text("organization_name"), null);
        add("space.id", from.text("space_id"), null);
        add("space.name", from.text("space_name"), null);
        add("process.id", from.text("process_id"), null);
        add("process.type", from.text("process_type"), null);
    }

    static void configure(AutoConfiguration app) {
        ConfigView view = app.view();
        if (app.runtime() == RuntimeFamily.QUARKUS) {
            if (app.hasClass(QUARKUS)
                    && !Parse.isNo(view.value("quarkus.otel.enabled"))
                    && !Parse.isYes(view.value("quarkus." + SWITCH))) {
                new TelemetryResource(app).onQuarkus();
            }
        } else if ((app.runtime() == RuntimeFamily.HELIDON || RuntimeFamily.isLiberty())
                && Parse.isNo(view.value(SWITCH))) {
            new TelemetryResource(app).onMicroProfile();
        }
    }

    /** Liberty then has one SDK for the whole server, which reads no application's config. */
    public static boolean isOnForTheServer(AutoConfiguration app) {
        return Parse.isNo(System.getProperty(SWITCH))
                || Parse.isNo(app.catalog().deployment().variables().get("OTEL_SDK_DISABLED"));
    }

    private void add(String name, @Nullable String value, @Nullable String otherwise) {
        String found = value == null ? otherwise : value;
        if (found != null && !found.isBlank()) {
            attributes.put("cloudfoundry." + name, found);
        }
    }

    private void yieldTo(List<String> entries) {
        for (String entry : entries) {
            attributes.remove(
                    entry.substring(0, Parse.indexOfAny(entry, "=", 0)).strip());
        }
    }

    /** The SDK splits the value at each comma, and then decodes the parts. */
    private void onMicroProfile() {
        String own = Objects.toString(app.view().value(KEY), "");
        yieldTo(List.of(own.split(",", -1)));
        boolean helidon = app.runtime() == RuntimeFamily.HELIDON;
        String obstacle = app.own().isBeyondUs(KEY) ? KEY + " higher up" : null;
        if (!helidon && isOnForTheServer(app)) {
            obstacle = SWITCH + " for the whole server, whose SDK reads no application's config";
        }
        if (attributes.isEmpty() || !telemetry.applies(obstacle)) {
            return;
        }
        List<String> entries = new ArrayList<>();
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            entries.add(attribute.getKey() + "=" + Percent.encode(attribute.getValue(), ""));
        }
        if (!own.isBlank()) {
            entries.add(own);
        }
        serve(List.of(KEY), List.of(String.join(",", entries)), /* outranked= */ false);
    }

    /**
     * Quarkus reads a joined value as it is, and gives it to the SDK too, which fails on a bare % or an escaped comma.
     * Only indexed entries arrive exactly. They replace a joined value, so they must repeat it.
     */
    private void onQuarkus() {
        ConfigView view = app.view();
        List<String> items = app.withItems(QUARKUS_KEY);
        List<String> own = new ArrayList<>();
        int next = 0;
        int rank = Integer.MIN_VALUE;
        for (String item : items.subList(1, items.size())) {
            ConfigView.Written written = view.written(item);
            if (written != null) {
                own.add(Objects.toString(view.value(item), ""));
                rank = Math.max(rank, written.ordinal());
                next = Math.max(next, 1 + Parse.digits(item.substring(QUARKUS_KEY.length() + 1, item.length() - 1)));
            }
        }
        ConfigView.Written joined = view.written(QUARKUS_KEY);
        boolean repeats = joined != null && (own.isEmpty() || joined.ordinal() > rank);
        List<String> entries = split(repeats ? Objects.toString(view.value(QUARKUS_KEY), "") : "");
        yieldTo(own);
        yieldTo(entries);
        // The SDK reads this key itself, and Quarkus' list would win.
        yieldTo(List.of(Objects.toString(view.value(KEY), "").split(",", -1)));
        if (attributes.isEmpty() || !telemetry.applies(null)) {
            return;
        }
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            entries.add(attribute.getKey() + "=" + attribute.getValue());
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            names.add(QUARKUS_KEY + "[" + (next + i) + "]");
        }
        if (repeats) {
            // An empty list, because older lines prefer any joined value to indexed entries.
            names.add(QUARKUS_KEY);
            entries.add(",");
        }
        serve(names, entries, app.own().isBeyondUs(QUARKUS_KEY));
    }

    private void serve(List<String> names, List<String> values, boolean outranked) {
        Map<String, String> keys = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            keys.put(names.get(i), values.get(i));
            if (outranked) {
                keys.put(JOINED + names.get(i), values.get(i));
            }
        }
        telemetry.act(EFFECT, keys);
    }

    /** As SmallRye splits a list: a backslash keeps the next character, and an empty item is dropped. */
    private static List<String> split(String list) {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        for (int i = 0; i <= list.length(); i++) {
            if (i < list.length() && list.charAt(i) != ',') {
                item.append(list.charAt(list.charAt(i) == '\\' && i + 1 < list.length() ? ++i : i));
            } else if (item.length() > 0) {
                items.add(item.toString());
                item.setLength(0);
            }
        }
        return items;
    }
}
