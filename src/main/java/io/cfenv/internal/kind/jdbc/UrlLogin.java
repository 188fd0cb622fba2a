package io.cfenv.internal.kind.jdbc;

import org.jspecify.annotations.Nullable;

/** A user and a password, either of which may be missing. */
record UrlLogin(@Nullable String username, @Nullable String password) {
    static final UrlLogin NONE = new UrlLogin(null, null);

    UrlLogin orElse(UrlLogin other) {
        return new UrlLogin(username == null ? other.username : username, password == null ? other.password : password);
    }

    @Override
    public String toString() {
        return "UrlLogin";
    }
}
