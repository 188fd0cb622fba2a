package io.cfenv.internal.data;

import io.cfenv.CfEnvException;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Streams one JSON value into {@link Fields} and lists, within the limits. No error quotes the input. */
public final class Json {
    public static final int MAX_KEY = 4096;
    static final int MAX_DEPTH = 64;
    static final String TOO_DEEP = "more than the limit of 64 levels of nesting";

    public static final JsonProvider PROVIDER = provider();

    private final NamedText source;
    private final int start;
    private final JsonParser parser;

    /** One for each depth, so that each object is built by the builder that saw its siblings. */
    private final List<Fields.Builder> builders = new ArrayList<>();

    private String expected = "a JSON value";

    /** Prepares to read the value that begins at an offset of the source. */
    public Json(NamedText source, int start) {
        this.source = source;
        this.start = start;
        String text = source.text();
        Reader reader = from(text, start);
        // Parsson's own size limit is a little below ours, which the caller has applied already.
        this.parser = text.length() < 1 << 20
                ? PROVIDER.createParser(reader)
                : PROVIDER.createParserFactory(Map.of("org.eclipse.parsson.maxParsingLimit", Integer.MAX_VALUE))
                        .createParser(reader);
    }

    /** Copies nothing, as a text may hold many values. */
    private static Reader from(String text, int start) {
        try {
            Reader reader = new StringReader(text);
            return reader.skip(start) == start ? reader : new StringReader("");
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Parsson, unless it was left out or another is named. Searching for a provider takes a sixth of a cold start. */
    private static JsonProvider provider() {
        try {
            return System.getProperty("jakarta.json.provider") != null
                    ? JsonProvider.provider()
                    : Class.forName("org.eclipse.parsson.JsonProviderImpl")
                            .asSubclass(JsonProvider.class)
                            .getConstructor()
                            .newInstance();
        } catch (ReflectiveOperationException | ClassCastException | LinkageError replaced) {
            return JsonProvider.provider();
        }
    }

    /** Reads a source that holds one JSON value and nothing else. */
    public static LocatedValue parse(NamedText source) {
        return new Json(source, 0).read(true);
    }

    /** Reads the JSON object that is a file's whole content. */
    public static Fields readObject(Path file) throws IOException {
        return parse(new NamedText(file.toString(), Bytes.readText(file, file.toString())))
                .object("an object");
    }

    /** Reads the value. Unless it is to be the whole text, what follows it is not looked at. */
    public LocatedValue read(boolean wholeText) {
        LocatedValue value;
        try {
            value = new LocatedValue(source, start, value(parser.next(), 1));
        } catch (RuntimeException e) {
            throw malformed(e);
        }
        if (wholeText) {
            requireEnd();
        }
        return value;
    }

    /** Refuses any text after the value that has been read. */
    public void requireEnd() {
        expected = "nothing more after the JSON value";
        try {
            if (parser.hasNext()) {
                throw source.error(end(), "expected " + expected);
            }
        } catch (RuntimeException e) {
            throw malformed(e);
        }
    }

    private CfEnvException malformed(RuntimeException e) {
        if (e instanceof CfEnvException ours) {
            return ours;
        }
        // Providers throw more than JsonParsingException, such as NoSuchElementException at an early end.
        JsonLocation location = e instanceof JsonParsingException p ? p.getLocation() : null;
        long offset = start + (location == null ? parser.getLocation() : location).getStreamOffset();
        int length = source.text().length();
        return offset >= length || source.text().isBlank()
                ? source.error(length, "the JSON ends early; expected " + expected)
                : source.error((int) Math.max(offset, start), "malformed JSON; expected " + expected);
    }

    /** The offset in the source just after what has been read. */
    public int end() {
        return (int)
                Math.min(source.text().length(), start + parser.getLocation().getStreamOffset());
    }

    private @Nullable Object value(JsonParser.Event event, int depth) {
        // Not a switch: one over an enum loads another class.
        if (event == JsonParser.Event.VALUE_STRING) {
            return parser.getString();
        }
        if (event == JsonParser.Event.START_OBJECT || event == JsonParser.Event.START_ARRAY) {
            if (depth > MAX_DEPTH) {
                throw source.error(end(), TOO_DEEP);
            }
            return event == JsonParser.Event.START_OBJECT ? object(depth) : list(depth);
        }
        if (event == JsonParser.Event.VALUE_NUMBER) {
            return number(parser.getString());
        }
        if (event == JsonParser.Event.VALUE_TRUE || event == JsonParser.Event.VALUE_FALSE) {
            return event == JsonParser.Event.VALUE_TRUE;
        }
        if (event != JsonParser.Event.VALUE_NULL) {
            throw source.error(end(), "malformed JSON; expected " + expected);
        }
        return null;
    }

    /** An {@code Integer} or {@code Long} where that prints the same. */
    private static Object number(String spelling) {
        boolean whole = spelling.length() <= 18 && !spelling.equals("-0");
        for (int i = 1; whole && i < spelling.length(); i++) {
            whole = Character.isDigit(spelling.charAt(i));
        }
        if (!whole) {
            return new SpelledNumber(spelling);
        }
        long value = Long.parseLong(spelling);
        if (value == (int) value) {
            return (int) value;
        }
        return value;
    }

    private Fields object(int depth) {
        while (builders.size() < depth) {
            builders.add(new Fields.Builder());
        }
        Fields.Builder values = builders.get(depth - 1);
        while (true) {
            expected = values.isEmpty() ? "a key in double quotes or }" : "a comma and a key in double quotes, or }";
            if (parser.next() == JsonParser.Event.END_OBJECT) {
                return values.isEmpty() ? Fields.EMPTY : values.build();
            }
            String key = parser.getString();
            if (key.length() > MAX_KEY) {
                throw source.error(end(), "a key is longer than the limit of 4,096 characters");
            }

            expected = "a colon and a JSON value";
            Object value = value(parser.next(), depth + 1);
            Object earlier = values.put(key, value);
            if (depth <= 2 && earlier instanceof List<?> first && value instanceof List<?> second) {
                // A label pasted twice into a file would otherwise lose its first bindings.
                values.put(key, concatenate(first, second));
            }
        }
    }

    private List<?> concatenate(List<?> first, List<?> second) {
        if (first.isEmpty() || !(first.get(0) instanceof Fields)) {
            return second;
        }
        if (second.isEmpty()) {
            return first;
        }
        if (first.size() > MAX_KEY) {
            throw source.error(end(), "a key is repeated; expected one list of bindings for each label");
        }
        List<@Nullable Object> both = new ArrayList<>(first);
        both.addAll(second);
        return Collections.unmodifiableList(both);
    }

    private List<?> list(int depth) {
        List<@Nullable Object> items = new ArrayList<>();
        while (true) {
            expected = items.isEmpty() ? "a JSON value or ]" : "a comma and a JSON value, or ]";
            JsonParser.Event event = parser.next();
            if (event == JsonParser.Event.END_ARRAY) {
                return compact(items);
            }
            items.add(value(event, depth + 1));
        }
    }

    /** A list takes two characters of JSON, so its spare room could be most of the heap. */
    private static List<?> compact(List<@Nullable Object> items) {
        if (items.size() < 2) {
            return items.isEmpty() ? List.of() : Collections.<@Nullable Object>singletonList(items.get(0));
        }
        return Collections.unmodifiableList(new ArrayList<>(items));
    }

    /** Reads up to the value at a path of keys and indexes, and gives its offset. Only errors need this. */
    int locate(List<Object> path) {
        JsonParser.Event event = parser.next();
        for (Object step : path) {
            boolean inObject = event == JsonParser.Event.START_OBJECT;
            for (int index = 0; ; index++) {
                event = parser.next();
                if (event == JsonParser.Event.END_OBJECT || event == JsonParser.Event.END_ARRAY) {
                    return end() - 1;
                }
                Object here = inObject ? parser.getString() : (Object) index;
                event = inObject ? parser.next() : event;
                if (here.equals(step)) {
                    break;
                }
                value(event, 1);
            }
            if (event != JsonParser.Event.START_OBJECT && event != JsonParser.Event.START_ARRAY) {
                break;
            }
        }
        return end() - 1;
    }
}
