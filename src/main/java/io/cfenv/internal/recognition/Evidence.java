package io.cfenv.internal.recognition;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.kind.Kinds;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Weighs what is said of a binding: a setting, its URI's scheme, then its tags, its label and its fields. */
final class Evidence {
    private final Binding binding;
    private final Corrections corrections;
    private final Spellings credentials;
    private final List<ServiceType> types;
    private boolean foreign;

    Evidence(Binding binding, Corrections corrections, List<ServiceType> types) {
        this.binding = binding;
        this.corrections = corrections;
        this.credentials = new Spellings(binding.credentials());
        this.types = types;
    }

    /** Throws only for a wrong setting: one odd binding must not stop the application. */
    Recognition weigh() {
        if (binding.credentials().containsKey("credhub-ref")) {
            return Recognition.none(Statement.of("credhub-ref", "its credentials are an unresolved credhub-ref"));
        }
        String kind = corrections.get("kind");
        if (kind != null) {
            return bySetting(kind.toLowerCase(Locale.ROOT));
        }
        List<ServiceType> first = new ArrayList<>();
        List<ServiceType> yielding = new ArrayList<>();
        for (ServiceType type : types) {
            (type.yields() ? yielding : first).add(type);
        }
        Recognition recognition = byUriOrName(first);
        recognition = recognition == null ? byUriOrName(yielding) : recognition;
        for (int i = 0; recognition == null && i < types.size(); i++) {
            ServiceType type = types.get(i);
            if ((type.isLastResort() || type.hasTelltale(credentials)) && claims(type)) {
                recognition = connect(
                        type,
                        type.isLastResort()
                                ? Statement.of("by-url", "its URL")
                                : Statement.of("by-fields", "its fields"),
                        null);
                // A URL with a login is meant to be called, so its faults are not passed over.
                if (type.isLastResort() && recognition.broken() && !hasLoginInUrl()) {
                    return Recognition.none(Statement.of("would-be", "it would be {}", recognition.reason()));
                }
            }
        }
        return recognition != null
                ? recognition
                : Recognition.none(
                        foreign
                                ? Statement.of("unknown-scheme", "its URI has the scheme of no known service")
                                : Statement.of("no-evidence", "no URI scheme, tag or label names one known service"));
    }

    private @Nullable Recognition byUriOrName(List<ServiceType> among) {
        UriSearch uris = new UriSearch(among, credentials);
        foreign = uris.isForeign();
        ServiceType tagged = ServiceType.named(among, binding.tags());
        ServiceType hint = tagged != null ? tagged : labelled(among);
        UriSearch.Found found = uris.choose(hint);
        if (found != null) {
            return connect(found.type(), Statement.of("by-scheme", "the scheme of its {}", found.key()), found);
        }
        if (hint == null || (foreign && !hint.isOverHttp()) || (hint.yields() && !claims(hint))) {
            return null;
        }
        return connect(
                hint,
                tagged != null ? Statement.of("by-tags", "its tags") : Statement.of("by-label", "its label"),
                null);
    }

    private boolean hasLoginInUrl() {
        return Objects.toString(credentials.text(Spellings.URI), "").matches("(?is)\\s*+https?://[^:]*+:[^@]*+@.*");
    }

    private boolean claims(ServiceType type) {
        Broker broker = Brokers.of(type, binding, credentials);
        return broker.foreign == null
                && (!Collections.disjoint(broker.telltales, credentials.values().keySet())
                        || Kinds.load(type).claims(binding, credentials));
    }

    /** Service bindings on Kubernetes say "type" where Cloud Foundry says "label". */
    private @Nullable ServiceType labelled(List<ServiceType> among) {
        for (String text :
                Arrays.asList(binding.label(), binding.fields().text("type"), credentials.text("type", "engine"))) {
            ServiceType type = text == null ? null : ServiceType.named(among, List.of(text));
            if (type != null) {
                return type;
            }
        }
        return null;
    }

    private Recognition bySetting(String kind) {
        if (kind.equals("none")) {
            return Recognition.declinedBy(corrections.setting("kind"));
        }
        StringJoiner accepted = new StringJoiner(", ", "one of ", ", or none");
        for (ServiceType type : types) {
            if (type.isCalled(kind)) {
                return connect(
                        type,
                        Statement.of("by-setting", "{text}", corrections.setting("kind")),
                        new UriSearch(types, credentials).chooseAs(type));
            }
            accepted.add(type.id());
        }
        throw corrections.wrong("kind", accepted.toString());
    }

    private Recognition connect(ServiceType type, Statement evidence, UriSearch.@Nullable Found found) {
        Broker broker = Brokers.of(type, binding, credentials);
        if (broker.foreign != null && corrections.get("kind") == null) {
            return Recognition.none(Statement.of("look-alike", "{text}", broker.foreign));
        }
        checkSettings(type);
        Statement reason = Statement.of("recognised", "{}, by {}", type.id(), evidence);
        try {
            Kind kind = Kinds.load(type);
            Layers layers = new Layers(type, credentials, found == null ? kind.section(credentials) : found.section());
            BindingFields fields = new BindingFields(type, binding, broker, layers, found, corrections);
            broker.check(fields);
            BasicConnection connection = kind.connect(fields);
            connection.finish(corrections, broker.rankOf(binding));
            List<String> unread = List.copyOf(new Leftovers(type, fields, connection).unread);
            return new Recognition(
                    type.kind(),
                    connection,
                    reason,
                    false,
                    fields.problems().certain,
                    fields.problems().doubts,
                    unread);
        } catch (RuntimeException e) {
            Statement cause = e instanceof CfEnvException known
                    ? Statement.of(known)
                    : Statement.of(
                            "failure", "reading it failed with {}", e.getClass().getName());
            return new Recognition(type.kind(), null, Statement.of("unusable", "{}, but {}", reason, cause));
        }
    }

    private void checkSettings(ServiceType type) {
        TlsMode.ofSetting(corrections);
        String address = corrections.get("address");
        for (String part : address == null ? new String[0] : address.split(",", -1)) {
            Uri url = type.isOverHttp() ? Uri.parse(part.strip(), null) : null;
            if (url == null ? !Uri.isHosts(part.strip()) : !url.scheme().startsWith("http") || url.userInfo() != null) {
                throw corrections.wrong(
                        "address",
                        type.isOverHttp()
                                ? "host:port, or an HTTP URL with no login"
                                : "host:port, or several with commas between them");
            }
        }
    }
}
