package io.cfenv.internal.check;

import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.data.Messages;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a client may reach its server through a proxy. A direct connection would then prove nothing, so none is made.
 *
 * @param key a key by which the application gives the client a proxy, or null
 * @param variables the environment, where the client heeds {@code HTTPS_PROXY}; else empty
 */
public record Route(boolean overHttp, @Nullable String key, Map<String, String> variables) {
    private static final Pattern OPTION =
            Pattern.compile("(?i)[?&;(]\\s*((socks)?proxyhost(name)?|https_proxy|socketfactory(class)?)\\s*=");

    /** What names a proxy for an address, or null. */
    @Nullable
    String proxyFor(String address, BasicConnection connection) {
        Map<String, String> keys = connection.asMap();
        Matcher option =
                OPTION.matcher(overHttp ? "" : Objects.toString(keys.getOrDefault("url", keys.get("uri")), ""));
        if (key != null || option.find()) {
            return key != null ? Messages.show(key) : "the URL's " + option.group(1);
        }
        String scheme = !overHttp ? "socket" : connection.mode().isOn() ? "https" : "http";
        if (!variable(scheme + "_proxy").isBlank() && !isExempt(Addresses.bareHost(address))) {
            return scheme.toUpperCase(Locale.ROOT) + "_PROXY";
        }
        ProxySelector selector = ProxySelector.getDefault();
        // The selector refuses a name with an underscore, which a client may still dial.
        List<Proxy> proxies =
                selector == null ? List.of() : selector.select(URI.create(scheme + "://" + address.replace('_', '-')));
        return proxies.stream().allMatch(proxy -> proxy.type() == Proxy.Type.DIRECT)
                ? null
                : "the JVM's proxy settings";
    }

    private boolean isExempt(String host) {
        return Stream.of(variable("no_proxy").split("[,|]")).map(String::strip).anyMatch(host::equalsIgnoreCase);
    }

    private String variable(String name) {
        return variables.getOrDefault(name, variables.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
    }

    /** The variables hold secrets. */
    @Override
    public String toString() {
        return "Route";
    }
}
