package io.cfenv;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.JsonWriter;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Inputs and helpers that the tests share. */
public final class Fixtures {
    public static final String PASSWORD = "a${x}b$$c\\d,@/%";
    public static final String SECRET = "Zq7Hunter2Xv";

    /** Pieces to make values from that config implementations like to change. */
    public static final List<String> AWKWARD =
            List.of("$", "{", "}", "\\", ",", ":", "${", "${x}", "$$", "x", " ", "\n", "\"", "é", "密", "😀");

    private Fixtures() {}

    /** JSON written with apostrophes for quotes. */
    public static String json(String apostrophes) {
        return apostrophes.replace('\'', '"');
    }

    public static Map<String, Object> binding(String name, Map<String, ?> credentials, String... tags) {
        return Map.of("name", name, "label", "user-provided", "tags", List.of(tags), "credentials", credentials);
    }

    public static String services(Map<?, ?>... bindings) {
        return JsonWriter.write(Map.of("user-provided", List.of(bindings)));
    }

    /** A builder that sees nothing of this machine. */
    public static AppEnv.Builder builder(Path folder, Map<String, String> variables) {
        return AppEnv.builder()
                .environment(variables)
                .workingDirectory(folder)
                .homeDirectory(folder)
                .onWarning(warning -> {});
    }

    public static AppEnv withServices(String services) {
        return builder(Path.of("target", "nothing-here"), Map.of("VCAP_SERVICES", services))
                .build();
    }

    public static Path write(Path file, String content) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonValue parse(String json) {
        return Json.PROVIDER.createReader(new StringReader(json)).readValue();
    }

    public static String resource(String name) {
        try (InputStream in = Fixtures.class.getResourceAsStream("/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String stackTrace(Throwable thrown) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    /** The database of a binding with these credentials. */
    public static Connection.Jdbc jdbc(Map<String, ?> credentials) {
        return withServices(services(binding("s", credentials)))
                .getService("s")
                .flatMap(service -> service.getConnection(Connection.Jdbc.class))
                .orElseThrow();
    }
}
