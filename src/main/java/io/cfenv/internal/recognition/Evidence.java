package io.cfenv.internal.recognition;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.kind.Kinds;
import io.cfenv.internal.model.Binding;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Weighs what a binding says of itself: the URI's scheme, then tags, then the label, then its fields. */
final class Evidence {
    private final Binding binding;
    private final Spellings credentials;

    Evidence(Binding binding) {
        this.binding = binding;
        this.credentials = new Spellings(binding.credentials());
    }

    /** Never throws: one odd binding must not stop the application. */
    Recognition weigh(List<ServiceType> types) {
        if (binding.credentials().containsKey("credhub-ref")) {
            return new Recognition(null, "its credentials are an unresolved credhub-ref", false);
        }
        UriSearch uris = new UriSearch(types, credentials);
        ServiceType tagged = ServiceType.named(types, binding.tags());
        ServiceType hint = tagged != null ? tagged : ServiceType.named(types, List.of(binding.label()));
        // Service bindings on Kubernetes say "type" where Cloud Foundry says "label".
        hint = hint != null
                ? hint
                : ServiceType.named(
                        types, List.of(Objects.toString(binding.fields().get("type"), "")));
        UriSearch.Found found = uris.choose(hint);
        if (found != null) {
            return connect(found.type(), "the scheme of its " + Messages.show(found.key()), found);
        }
        if (hint != null && (hint.isOverHttp() || !uris.isForeign())) {
            return connect(hint, tagged != null ? "its tags" : "its label", null);
        }
        for (ServiceType type : types) {
            if (type.hasTelltale(credentials) && Kinds.load(type).claims(credentials)) {
                return connect(type, "its fields", null);
            }
        }
        return new Recognition(
                null,
                uris.isForeign()
                        ? "its URI has the scheme of no known service"
                        : "no URI scheme, tag or label names one known service",
                false);
    }

    private Recognition connect(ServiceType type, String evidence, UriSearch.@Nullable Found found) {
        String reason = type.id() + ", by " + evidence;
        try {
            Kind kind = Kinds.load(type);
            BindingFields fields =
                    new BindingFields(type, credentials, found, found == null ? kind.section(credentials) : null);
            return new Recognition(kind.connect(fields), reason, false);
        } catch (RuntimeException e) {
            String problem = e instanceof CfEnvException
                    ? e.getMessage()
                    : "reading it failed with " + e.getClass().getName();
            return new Recognition(null, reason + ", but " + problem, true);
        }
    }
}
