package io.cfenv.internal.wiring;

import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.settings.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the keys by which an application gives a client certificates or a proxy of its own, in any spelling. */
public final class OwnTls {
    private static final String TRUST =
            ".*(trust|tlsconfigurationname|cacert|rootcert|serversslcert|sslfactory|(?<!client)certificate(path)?$).*";
    private static final String KEY = ".*(keystore|keycertificate|sslcert).*";
    private static final String PROXY = ".*proxy(options)?(host|address|endpoint|configurationname)";

    /** On Helidon and in a native image, the application's properties rank among the defaults. These are surely its own. */
    private static final String HAS_NO_DEFAULT =
            ".*(path|file|location|store|url|factory|name|trustall|certs|certificate|(?<!kubernetesca)cert|host|address|endpoint)";

    private final ConfigView config;
    private final List<String> prefixes;

    /** @param prefixes the starts of the keys that the client reads */
    public OwnTls(ConfigView config, List<String> prefixes) {
        this.config = config;
        this.prefixes = prefixes;
    }

    public @Nullable String trust() {
        return find(TRUST, List.of());
    }

    /** The same, where some keys are known to bring no trust. */
    @Nullable
    String trustBesides(List<String> keys) {
        return find(TRUST, keys);
    }

    public @Nullable String keyStore() {
        return find(KEY, List.of());
    }

    public @Nullable String proxy() {
        return find(PROXY, List.of());
    }

    private @Nullable String find(String regex, List<String> except) {
        for (String key : config.names()) {
            for (String prefix : prefixes) {
                // The client's own name may hold any word.
                if ((key.startsWith(prefix) || key.startsWith(Settings.toVariable(prefix)))
                        && Spellings.normalise(key.substring(prefix.lastIndexOf('.') + 1))
                                .matches(regex)
                        && !except.contains(key)
                        && isOwn(key)) {
                    return key;
                }
            }
        }
        return null;
    }

    private boolean isOwn(String key) {
        String value = config.value(key);
        ConfigView.Written own = config.written(key);
        return value != null
                && !Parse.isNo(value)
                && !value.equals("none")
                && own != null
                && (!own.isDefault() || Spellings.normalise(key).matches(HAS_NO_DEFAULT))
                && !own.source().startsWith("cfenv ");
    }
}
