package io.cfenv.internal.data;

import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;

/** Properties that may hold a password, and so print only their names. */
public final class SecretProperties extends Properties {
    private static final long serialVersionUID = 1L;

    public SecretProperties(Map<String, ?> values) {
        putAll(values);
    }

    @Override
    public synchronized String toString() {
        return "Properties"
                + new TreeSet<>(keySet().stream().map(String::valueOf).toList());
    }
}
