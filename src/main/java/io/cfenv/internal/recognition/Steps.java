package io.cfenv.internal.recognition;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.audit.Leftovers;
import io.cfenv.internal.recognition.identify.Evidence;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.identify.Verdict;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.Ledger;
import io.cfenv.internal.recognition.read.Reader;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Corrections;
import java.util.List;
import java.util.Objects;

/** Recognises one binding in three steps: identify its product, read its connection, and audit what was left over. */
final class Steps {
    private Steps() {}

    /** Throws only for a wrong setting: one odd binding must not stop the application. */
    static Recognition recognise(Binding binding, Corrections corrections, List<Reader> products) {
        if (!corrections.fields().isEmpty()) {
            SettingValues.checkPaths(binding, corrections);
        }
        Spellings credentials = new Spellings(binding.credentials());
        Verdict<Reader> verdict = new Evidence<>(binding, credentials, corrections, products).weigh();
        Reader product = verdict.product();
        if (product == null) {
            return Recognition.none(verdict.reason(), verdict.declined());
        }
        if (!corrections.isEmpty()) {
            SettingValues.checkAddressAndTls(product, corrections);
            SettingValues.readCertificates(binding, corrections);
        }
        Ledger ledger = new Ledger();
        try {
            BindingFields fields =
                    new BindingFields(product, products, binding, credentials, verdict, corrections, ledger);
            BasicConnection connection = product.read(fields).connection();
            connection.finish(corrections, verdict.broker().rankOf(binding));
            List<String> unread = new Leftovers(fields, connection).unread();
            return new Recognition(
                    product.kind(),
                    product,
                    connection,
                    verdict.reason(),
                    false,
                    fields.problems().certain(),
                    fields.problems().doubts(),
                    unread,
                    List.of());
        } catch (RuntimeException e) {
            Statement reason = Statement.of(
                    "unusable",
                    "{}, but {}",
                    verdict.reason(),
                    e instanceof CfEnvException known
                            ? Statement.of(known)
                            : Statement.of(
                                    "failure",
                                    "reading it failed with {}",
                                    e.getClass().getName()));
            // Nobody said that such a binding is to be called, unless its URL has a login.
            boolean passedOver =
                    product.has(Trait.LAST_RESORT) && corrections.get("kind") == null && !hasLoginInUrl(credentials);
            return new Recognition(
                    passedOver ? null : product.kind(),
                    product,
                    null,
                    passedOver ? Statement.of("would-be", "it would be {}", reason) : reason,
                    false,
                    List.of(),
                    List.of(),
                    List.of(),
                    ledger.missing());
        }
    }

    private static boolean hasLoginInUrl(Spellings credentials) {
        return Objects.toString(credentials.text(Spellings.URI), "").matches("(?is)\\s*+https?://[^:]*+:[^@]*+@.*");
    }
}
