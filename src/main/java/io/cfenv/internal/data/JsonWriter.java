package io.cfenv.internal.data;

import jakarta.json.stream.JsonGenerator;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes JSON. */
public final class JsonWriter {
    private JsonWriter() {}

    /** Maps, lists and scalars as indented JSON. */
    public static String write(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.PROVIDER
                .createGeneratorFactory(Map.of(JsonGenerator.PRETTY_PRINTING, true))
                .createGenerator(text)) {
            write(json, value);
        }
        // JSON may leave these control characters as they are, but a terminal obeys them.
        return Pattern.compile("[\\x7F-\\x9F]")
                        .matcher(text.toString().strip())
                        .replaceAll(control ->
                                String.format("\\\\u%04x", (int) control.group().charAt(0)))
                + "\n";
    }

    private static void write(JsonGenerator json, @Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(json.writeKey(String.valueOf(entry.getKey())), entry.getValue());
            }
            json.writeEnd();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEnd();
        } else if (value instanceof Number) {
            json.write(new BigDecimal(value.toString()));
        } else if (value instanceof Boolean truth) {
            json.write(truth);
        } else if (value == null) {
            json.writeNull();
        } else {
            json.write(value.toString());
        }
    }
}
