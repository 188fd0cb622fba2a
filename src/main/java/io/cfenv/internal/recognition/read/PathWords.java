package io.cfenv.internal.recognition.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;

/** What the words of a field's path say of it. */
public final class PathWords {
    /** Words that put an address to another use. Each is a word of a field's path, or begins one. Add one only with a case that needs it. */
    private static final List<String> ELSEWHERE =
            List.of("dashboard", "admin", "manage", "ui", "rest", "replica", "read", "token", "ingest", "balance");

    private static final List<String> SECRETS = List.of(
            "password", "passwd", "pass", "passphrase", "pwd", "pw", "secret", "token", "key", "apikey", "credential");
    private static final List<String> USERS = List.of("user", "username", "userid", "login", "uid", "principal");

    private PathWords() {}

    public static boolean namesASecret(List<String> words) {
        String last = last(words);
        return SECRETS.contains(last) || last.endsWith("password") || last.endsWith("secret");
    }

    public static boolean namesAUser(List<String> words) {
        String all = String.join("", words);
        return USERS.contains(last(words)) || all.endsWith("username") || all.endsWith("loginname");
    }

    /** Empty where there is none. */
    public static String last(List<String> words) {
        return words.isEmpty() ? "" : words.get(words.size() - 1);
    }

    /** In lower case, from snake, kebab or camel case, and without indexes. */
    public static List<String> of(String path) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= path.length(); i++) {
            boolean letter = i < path.length() && Character.isLetter(path.charAt(i));
            if (!letter
                    || (i > 0 && Character.isUpperCase(path.charAt(i)) && Character.isLowerCase(path.charAt(i - 1)))) {
                if (i > start) {
                    words.add(path.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = letter ? i : i + 1;
            }
        }
        return words;
    }

    public static boolean isElsewhere(List<String> words) {
        for (String word : new HashSet<>(words)) {
            for (String mark : ELSEWHERE) {
                if (word.equals(mark) || (mark.length() > 3 && word.startsWith(mark))) {
                    return !words.contains("write");
                }
            }
        }
        return false;
    }
}
