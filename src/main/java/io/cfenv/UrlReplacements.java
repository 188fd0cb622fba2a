package io.cfenv;

import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Parts of a service's URL to replace, each named by the credential key that holds the new part. Immutable.
 *
 * <pre>{@code
 * env.getServiceURL("couch", UrlReplacements.none().auth("username", "password").pathname("database"));
 * }</pre>
 *
 * <p>A value is text: it is percent-encoded where it would otherwise spill into another part of the URL.
 */
public final class UrlReplacements {
    private static final UrlReplacements NONE = new UrlReplacements(Map.of());
    private static final String SAFE_IN_PATH = "/:@!$&'()*+,=";

    private final Map<String, String> keys;

    private UrlReplacements(Map<String, String> keys) {
        this.keys = keys;
    }

    /** {@return no replacements, to add to} */
    public static UrlReplacements none() {
        return NONE;
    }

    /**
     * {@return a copy that starts from another URL than {@code url} or {@code uri}}
     *
     * @param key the credential with that URL
     */
    public UrlReplacements url(String key) {
        return with("url", key);
    }

    /**
     * {@return a copy that replaces the scheme}
     *
     * @param key the credential with the scheme
     */
    public UrlReplacements protocol(String key) {
        return with("protocol", key);
    }

    /**
     * {@return a copy that replaces the user and the password}
     *
     * @param usernameKey the credential with the user
     * @param passwordKey the credential with the password
     */
    public UrlReplacements auth(String usernameKey, String passwordKey) {
        return with("username", usernameKey).with("password", passwordKey);
    }

    /**
     * {@return a copy that replaces the host and the port}
     *
     * @param key the credential with {@code host} or {@code host:port}
     */
    public UrlReplacements host(String key) {
        return with("host", key);
    }

    /**
     * {@return a copy that replaces the path}
     *
     * @param key the credential with the path, not encoded
     */
    public UrlReplacements pathname(String key) {
        return with("pathname", key);
    }

    /**
     * {@return a copy that replaces the query}
     *
     * @param key the credential with the whole query, as {@code a=1&b=2}
     */
    public UrlReplacements search(String key) {
        return with("search", key);
    }

    /**
     * {@return a copy that replaces the fragment}
     *
     * @param key the credential with the fragment
     */
    public UrlReplacements hash(String key) {
        return with("hash", key);
    }

    private UrlReplacements with(String part, String key) {
        Map<String, String> copy = new HashMap<>(keys);
        copy.put(part, Objects.requireNonNull(key));
        return new UrlReplacements(copy);
    }

    Optional<String> apply(Service service) {
        Credentials credentials = service.getCredentials();
        String urlKey =
                keys.getOrDefault("url", credentials.get("url").orElse("").isEmpty() ? "uri" : "url");
        Optional<String> url = credentials.get(urlKey).filter(text -> !text.isEmpty());
        if (url.isEmpty() || keys.size() == (keys.containsKey("url") ? 1 : 0)) {
            return url;
        }
        Uri uri = credentials.parse(url.get());
        if (uri == null) {
            throw credentials.error(urlKey, "is not a URL of the form scheme://host, so no part of it can be replaced");
        }
        String auth = part(credentials, "username")
                .map(user -> Percent.encode(user, "") + ":"
                        + Percent.encode(part(credentials, "password").orElse(""), ""))
                .orElse(uri.userInfo());
        return Optional.of(scheme(credentials).orElse(uri.scheme())
                + "://"
                + (auth == null ? "" : auth + "@")
                + hosts(credentials).orElse(uri.hosts())
                + part(credentials, "pathname")
                        .map(path -> led("/", path, SAFE_IN_PATH))
                        .orElse(uri.path())
                + part(credentials, "search")
                        .map(query -> led("?", query, SAFE_IN_PATH + "?%;"))
                        .orElse(uri.query())
                + part(credentials, "hash")
                        .map(hash -> led("#", hash, SAFE_IN_PATH + "?;"))
                        .orElse(uri.fragment()));
    }

    private Optional<String> scheme(Credentials credentials) {
        Optional<String> scheme = part(credentials, "protocol").map(text -> text.replaceFirst(":(//)?$", ""));
        if (scheme.isPresent() && !scheme.get().equalsIgnoreCase(Uri.schemeOf(scheme.get() + "://"))) {
            throw credentials.error(keys.getOrDefault("protocol", ""), "is not a URL scheme");
        }
        return scheme;
    }

    private Optional<String> hosts(Credentials credentials) {
        Optional<String> hosts = part(credentials, "host");
        if (hosts.isPresent() && (!Uri.isHosts(hosts.get()) || hosts.get().contains("\\"))) {
            throw credentials.error(keys.getOrDefault("host", ""), "is not a host or host:port");
        }
        return hosts;
    }

    private Optional<String> part(Credentials credentials, String part) {
        return Optional.ofNullable(keys.get(part))
                .map(key -> credentials.get(key).orElseThrow(() -> credentials.error(key, "is missing")));
    }

    private static String led(String lead, String value, String safe) {
        return value.isEmpty() ? "" : lead + Percent.encode(value.startsWith(lead) ? value.substring(1) : value, safe);
    }
}
