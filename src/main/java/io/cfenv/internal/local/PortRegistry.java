package io.cfenv.internal.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.AtomicFile;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.JsonWriter;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives each name a lasting local port through {@code ~/.ports.json}, which the npm package {@code ports} shares. */
public final class PortRegistry {
    public static final int DEFAULT_PORT = 3000;

    private static final int FIRST_PORT = 6001;

    private PortRegistry() {}

    /** With no home given, it is the user's. */
    public static int portOf(String name, @Nullable Path home, Consumer<String> warnings) {
        try {
            Path file = (home == null ? Path.of(System.getProperty("user.home")) : home).resolve(".ports.json");
            int known = find(name, read(file));
            return known > 0 ? known : register(name, file);
        } catch (IOException | RuntimeException e) {
            String problem = e instanceof CfEnvException ? e.getMessage() : ".ports.json: " + Messages.reason(e);
            warnings.accept("Using port " + DEFAULT_PORT + " and leaving the port registry as it is: " + problem);
            return DEFAULT_PORT;
        }
    }

    @SuppressWarnings("LockOnNonEnclosingClassLiteral")
    private static int register(String name, Path link) throws IOException {
        // A file lock belongs to the whole JVM, so copies of this class in other loaders need a monitor in common.
        synchronized (FileLock.class) {
            // The registry itself is replaced, and a lock on it would be replaced along with it.
            Path lockFile = link.resolveSibling(".ports.json.lock");
            try (FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                Path file = Files.exists(link) ? link.toRealPath() : link;
                Fields registry = read(file);
                int known = find(name, registry);
                return known > 0 ? known : add(name, registry, file);
            }
        }
    }

    private static int add(String name, Fields registry, Path file) throws IOException {
        int port = FIRST_PORT;
        for (String key : registry.keySet()) {
            port = Math.max(port, Parse.digits(key) + 1);
        }
        if (port > 65535) {
            throw new CfEnvException(file + " has no port left above its highest");
        }
        Map<String, @Nullable Object> entries = new LinkedHashMap<>(registry);
        entries.put(Integer.toString(port), Map.of("name", name));
        AtomicFile.replace(file, JsonWriter.write(entries).getBytes(UTF_8), true);
        return port;
    }

    private static Fields read(Path file) throws IOException {
        try {
            return Json.readObject(file);
        } catch (NoSuchFileException e) {
            return Fields.EMPTY;
        }
    }

    private static int find(String name, Fields registry) {
        for (String port : registry.keySet()) {
            if (Parse.isPort(port) && name.equals(registry.object(port).text("name"))) {
                return Parse.digits(port);
            }
        }
        return -1;
    }
}
