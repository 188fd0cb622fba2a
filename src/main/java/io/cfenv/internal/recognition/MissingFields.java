package io.cfenv.internal.recognition;

import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.FieldPath;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.read.PathWords;
import io.cfenv.internal.report.Fix;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Guesses how a binding that cannot be used might get the fields that it lacks. {@link Advice} tries each guess. */
final class MissingFields {
    private static final int MOST_LEAVES = 200;

    private final Map<String, String> leaves;
    private final Corrections corrections;

    MissingFields(Binding binding, Corrections corrections) {
        this.leaves = FieldPath.leaves(binding.credentials(), MOST_LEAVES);
        this.corrections = corrections;
    }

    /** First those that the binding's own credentials fill, and last those that the user must. */
    List<Fix> fixes(List<Field> missing) {
        List<Fix> fixes = new ArrayList<>();
        List<Fix> users = filled(missing, Field.Role.USER);
        List<Fix> secrets = filled(missing, Field.Role.SECRET);
        fixes.addAll(filled(missing, Field.Role.ADDRESS));
        fixes.addAll(users);
        fixes.addAll(secrets);
        users.forEach(user -> secrets.forEach(secret -> fixes.add(user.and(secret))));
        fixes.add(Fix.of(corrections.key("address"), null));
        missing.stream()
                .filter(field -> field.role() == Field.Role.USER
                        || field.role() == Field.Role.SECRET
                        || field.key().equals("issuer"))
                .forEach(field -> fixes.add(Fix.of(corrections.key(field.setting()), null)));
        fixes.add(Fix.of(corrections.key(Field.CA.setting()), null));
        fixes.add(Fix.of(corrections.key(Field.CLIENT_KEY.setting()), null));
        return fixes;
    }

    /** Each credential that looks the part, for the missing field of a role that suits it best. */
    private List<Fix> filled(List<Field> missing, Field.Role role) {
        List<Fix> fixes = new ArrayList<>();
        leaves.forEach((path, text) -> {
            List<String> words = PathWords.of(path);
            String name = Spellings.normalise(path);
            List<Field> fitting = missing.stream()
                    .filter(field -> field.role() == role && suits(field, words, text.strip()))
                    .toList();
            List<Field> named = fitting.stream()
                    .filter(field -> field.spellings().stream()
                            .anyMatch(spelling -> !spelling.isEmpty() && name.endsWith(spelling)))
                    .toList();
            (named.isEmpty() ? fitting : named)
                    .stream()
                            .map(Field::key)
                            .distinct()
                            .forEach(key -> fixes.add(Fix.of(corrections.key("fields." + key), path)));
        });
        return fixes;
    }

    private static boolean suits(Field field, List<String> words, String text) {
        if (field.role() != Field.Role.ADDRESS) {
            boolean secret = PathWords.namesASecret(words);
            return field.role() == Field.Role.SECRET
                    ? secret
                    : PathWords.namesAUser(words) || words.contains("id") || (secret && words.contains("access"));
        }
        boolean wantsUrl = field.key().matches("ur[il]s?|base-url|endpoint") || words.contains(field.key());
        boolean wantsHosts = field.key().matches("host|bootstrap-servers|contact-points");
        return !PathWords.isElsewhere(words)
                && !words.contains("token")
                && !words.contains("uaa")
                && (text.contains("://")
                        ? wantsUrl
                        : wantsHosts && Uri.isHosts(text) && (text.contains(".") || words.contains("host")));
    }
}
