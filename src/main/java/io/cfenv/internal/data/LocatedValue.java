package io.cfenv.internal.data;

import io.cfenv.CfEnvException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed value that knows its place, so that an error about its shape can name the line. */
public final class LocatedValue {
    private final NamedText source;
    private final int start;
    private final @Nullable LocatedValue parent;
    private final Object step;
    private final @Nullable Object value;

    public LocatedValue(NamedText source, int start, @Nullable Object value) {
        this(source, start, null, "", value);
    }

    private LocatedValue(
            NamedText source, int start, @Nullable LocatedValue parent, Object step, @Nullable Object value) {
        this.source = source;
        this.start = start;
        this.parent = parent;
        this.step = step;
        this.value = value;
    }

    public @Nullable Object value() {
        return value;
    }

    public LocatedValue get(String key) {
        return new LocatedValue(source, start, this, key, value instanceof Fields fields ? fields.get(key) : null);
    }

    public LocatedValue get(int index) {
        return new LocatedValue(source, start, this, index, list("a list").get(index));
    }

    public Fields object(String expected) {
        if (value instanceof Fields fields) {
            return fields;
        }
        throw wrong(expected);
    }

    /** The list here; null counts as an empty one. */
    public List<?> list(String expected) {
        if (value instanceof List<?> list) {
            return list;
        }
        if (value != null) {
            throw wrong(expected);
        }
        return List.of();
    }

    public void requireScalar() {
        if (value instanceof Fields || value instanceof List) {
            throw wrong("a string");
        }
    }

    /** This node, or the JSON inside it where it is a string. A blank string counts as null. */
    public LocatedValue unquoted() {
        if (!(value instanceof String json)) {
            return this;
        }
        return json.isBlank() ? new LocatedValue(source, start, null) : Json.parse(source.inner(offset(), json));
    }

    public CfEnvException wrong(String expected) {
        StringBuilder at = new StringBuilder();
        for (Object part : path()) {
            at.append(part instanceof String key ? (at.isEmpty() ? "" : ".") + Messages.show(key) : "[" + part + "]");
        }
        return source.error(offset(), "expected " + expected + (at.isEmpty() ? "" : " at " + at) + ", found " + type());
    }

    private String type() {
        if (value instanceof Fields || value instanceof List) {
            return value instanceof Fields ? "an object" : "a list";
        }
        return value == null
                ? "null"
                : value instanceof String ? "a string" : value instanceof Number ? "a number" : "a boolean";
    }

    private int offset() {
        return source.text().isEmpty() ? 0 : new Json(source, start).locate(path());
    }

    private List<Object> path() {
        if (parent == null) {
            return new ArrayList<>();
        }
        List<Object> path = parent.path();
        path.add(step);
        return path;
    }
}
