package io.cfenv.internal.local;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.NamedText;
import io.cfenv.internal.delivery.Delivery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one file says, perhaps several times because a command's output was appended to it. Copies that agree are one.
 * Nothing in a file tells which of two that differ is current, so neither is taken.
 */
final class Copies {
    private final String name;
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Fields application;
    private @Nullable Fields services;
    private @Nullable Map<List<String>, Fields> firstBindings;
    private int servicesOffset;
    private List<String> whyNoServices = List.of();
    private @Nullable CfEnvException ambiguity;

    Copies(String name) {
        this.name = name;
    }

    /** Takes what stands at an offset of the file. */
    void add(NamedText source, int offset, Delivery copy) {
        if (application == null) {
            application = copy.application();
        } else if (copy.application() != null && !application.equals(copy.application())) {
            // Every push changes it, and it holds no password.
            warn("has VCAP_APPLICATION several times, with different values, and the first is used. Keep only one.");
        }
        Fields later = copy.services();
        if (services == null) {
            services = later;
            servicesOffset = offset;
            whyNoServices = copy.warnings().isEmpty() && later == null ? whyNoServices : copy.warnings();
        } else if (later != null) {
            firstBindings = firstBindings == null ? byName(services) : firstBindings;
            if (!byName(later).equals(firstBindings)) {
                supersede(source, offset);
            }
        } else if (!copy.warnings().isEmpty()) {
            // The warning says that this output withholds its bindings, so they may have changed.
            supersede(source, offset);
        }
    }

    /** The platform lists bindings in no fixed order. */
    private static Map<List<String>, Fields> byName(Fields services) {
        Map<List<String>, Fields> bindings = new HashMap<>();
        for (String label : services.keys()) {
            for (Fields binding : services.objects(label)) {
                bindings.put(List.of(label, Objects.toString(binding.text("name"), "")), binding);
            }
        }
        return bindings;
    }

    private void supersede(NamedText source, int offset) {
        differ(source, "the bindings", servicesOffset, offset);
    }

    /** Notes that two places say different things about one subject. */
    void differ(NamedText source, String subject, int first, int second) {
        if (ambiguity == null) {
            ambiguity =
                    new CfEnvException(name + " is ambiguous: it gives " + subject + " at line " + source.line(first)
                            + " and again, differently, at line " + source.line(second)
                            + ". Delete the one that is out of date, or save the file anew with > in place of >>");
        }
    }

    void warn(String aboutTheFile) {
        warnings.add(name + " " + aboutTheFile);
    }

    Delivery settle() {
        if (ambiguity != null) {
            throw ambiguity;
        }
        List<String> all = new ArrayList<>(whyNoServices);
        all.addAll(warnings);
        return new Delivery(name, application, services, all);
    }
}
