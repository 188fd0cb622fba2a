package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.data.Uri;
import org.jspecify.annotations.Nullable;

/**
 * A broker's own JDBC URL, and the login before its host.
 *
 * @param text the URL, which keeps that login only where the driver is sure to read it as we do
 */
record BrokersUrl(String text, UrlLogin login) {
    /** The field is the one that holds the URL, for the error. */
    static BrokersUrl read(SqlDialect dialect, String url, @Nullable String password, String field) {
        int start = dialect.loginStart(url);
        int end = dialect.loginEnd(url, password);
        if (end < 0) {
            throw Uri.unclear(field);
        }
        String login = url.substring(start, end);
        return new BrokersUrl(
                dialect.readsLogin(login) ? url : url.substring(0, start) + url.substring(end),
                login.isEmpty() ? UrlLogin.NONE : dialect.login(login));
    }

    @Override
    public String toString() {
        return "BrokersUrl";
    }
}
