package io.cfenv.internal.kind.jdbc;

import org.jspecify.annotations.Nullable;

/** A user and a password, either of which may be missing. */
record UrlLogin(@Nullable String username, @Nullable String password) {
    static final UrlLogin NONE = new UrlLogin(null, null);

    UrlLogin orElse(UrlLogin other) {
        return new UrlLogin(username == null ? other.username : username, password == null ? other.password : password);
    }

    /** Consoles and brokers write {@code <your_password>} or {@code {your_password_here}} for the user to replace. */
    boolean hasPlaceholder() {
        return isPlaceholder(username) || isPlaceholder(password);
    }

    UrlLogin withoutPlaceholders() {
        return new UrlLogin(isPlaceholder(username) ? null : username, isPlaceholder(password) ? null : password);
    }

    private static boolean isPlaceholder(@Nullable String text) {
        return text != null
                && text.matches("(?i)<(?=[a-z_ -]*?(user|pass))[a-z_ -]*+>|\\{?your[_ ](user|pass)[a-z_ ]*}?");
    }

    @Override
    public String toString() {
        return "UrlLogin";
    }
}
