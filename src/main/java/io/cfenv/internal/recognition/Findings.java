package io.cfenv.internal.recognition;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.audit.BuildpackTrust;
import io.cfenv.internal.recognition.identify.Product;
import io.cfenv.internal.recognition.identify.Suspect;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.Reader;
import io.cfenv.internal.report.Fix;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The problems of one binding that follow from its recognition as a whole. */
final class Findings {
    private Findings() {}

    /** Those that an application logs at once. */
    static List<Problem> atOnce(Binding binding, Recognition recognition, Corrections corrections) {
        List<Problem> problems = new ArrayList<>();
        if (recognition.broken() || (recognition.passedOver() && !corrections.isEmpty())) {
            problems.add(unusable(binding, recognition, corrections));
        } else if (recognition.kind() == null && corrections.get("kind") == null && !corrections.isEmpty()) {
            problems.add(new Problem(
                    binding.name(),
                    Statement.of(
                            "settings-without-kind",
                            "{} change nothing, as the binding is of no known kind; set {text}.",
                            corrections.keys(),
                            corrections.setting("kind")),
                    List.of(Fix.of(corrections.key("kind"), null)),
                    false));
        }
        BasicConnection connection = recognition.connection();
        if (connection != null && connection.mode() == TlsMode.VERIFY_CA && BuildpackTrust.isWidened()) {
            problems.add(new Problem(binding.name(), BuildpackTrust.problem(binding.name()), List.of(), false));
        }
        return problems;
    }

    private static Problem unusable(Binding binding, Recognition recognition, Corrections corrections) {
        Statement what = recognition.passedOver()
                ? Statement.of(
                        "unusable-binding", "Binding '{}' cannot be used: {}.", binding.name(), recognition.reason())
                : Statement.of(
                        "unusable-binding",
                        "Binding '{}' cannot be used: it is {}. Correct its credentials, or set {text}, .tls, .options.<field> or .kind.",
                        binding.name(),
                        recognition.reason(),
                        corrections.setting("address"));
        return new Problem(binding.name(), what, List.of(Fix.of(corrections.key("kind"), "none")), false);
    }

    /** Null unless it looks like a kind, or like the given one, and is not taken for that. */
    static @Nullable Problem suspect(
            Binding binding,
            Recognition recognition,
            Corrections corrections,
            List<Reader> products,
            @Nullable String kind) {
        Product product = recognition.product();
        boolean settled = corrections.get("kind") != null
                || isServiceWithItsOwnClient(recognition.connection())
                || (product == null
                        ? recognition.kind() != null
                        : recognition.broken() && !product.has(Trait.LAST_RESORT));
        Suspect suspect = settled ? null : Suspect.of(binding, product, products);
        return suspect != null && (kind == null || kind.equals(suspect.kind()))
                ? suspect.problem(binding, corrections)
                : null;
    }

    /** An API on another host than its token server is a service to call, whatever its name or its fields suggest. */
    private static boolean isServiceWithItsOwnClient(@Nullable BasicConnection connection) {
        Uri tokens = connection == null
                ? null
                : Uri.parse(connection.origin(Field.TOKEN_URI).word(), null);
        return connection != null
                && tokens != null
                && !Uri.hostOf(tokens.hosts())
                        .equals(Uri.hostOf(connection.address().list().get(0)));
    }
}
