package io.cfenv;

import io.cfenv.internal.data.FieldPath;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The credentials of a binding, or an object nested in them.
 *
 * <p>A path is written as in a config key: {@code password}, {@code tls.ca}, {@code hosts[0].port}. A key with a dot is
 * found plain or in double quotes; where a nested path has the same plain spelling, that one wins.
 */
public final class Credentials {
    private final String service;
    private final Fields fields;

    Credentials(String service, Fields fields) {
        this.service = service;
        this.fields = fields;
    }

    /**
     * {@return the text of the string, number or boolean at a path, exactly as delivered}
     *
     * @param path where to look
     */
    public Optional<String> get(String path) {
        return Optional.ofNullable(Fields.scalar(FieldPath.find(fields, path)));
    }

    /**
     * {@return the whole number at a path, whether delivered as a number or a string}
     *
     * @param path where to look
     * @throws CfEnvException if something else is there
     */
    public OptionalInt getInt(String path) {
        return toInt(get(path).orElse(""), path);
    }

    /**
     * {@return the boolean at a path, whether delivered as a boolean or a string}
     *
     * @param path where to look
     * @throws CfEnvException if something else is there
     */
    public Optional<Boolean> getBoolean(String path) {
        String text = get(path).orElse("");
        Boolean truth = Parse.truth(text);
        if (truth == null && !text.isEmpty()) {
            throw error(path, "is not a boolean");
        }
        return Optional.ofNullable(truth);
    }

    /**
     * {@return the scalars of the list at a path; one element for a scalar, and none where nothing is there}
     *
     * @param path where to look
     */
    public List<String> getList(String path) {
        Object value = FieldPath.find(fields, path);
        List<String> texts = new ArrayList<>();
        for (Object item : value instanceof List<?> list ? list : Collections.singletonList(value)) {
            String text = Fields.scalar(item);
            if (text != null) {
                texts.add(text);
            }
        }
        return Collections.unmodifiableList(texts);
    }

    /**
     * {@return the object at a path}
     *
     * @param path where to look
     */
    public Optional<Credentials> getNested(String path) {
        return FieldPath.find(fields, path) instanceof Fields nested
                ? Optional.of(new Credentials(service, nested))
                : Optional.empty();
    }

    /** {@return {@code host}, {@code hostname} or a like key, else the first host of the URI} */
    public Optional<String> getHost() {
        return spelt(Spellings.HOST).or(() -> firstAddress().map(Uri::hostOf));
    }

    /**
     * {@return {@code port}, else the port of the URI's first host}
     *
     * @throws CfEnvException if {@code port} is no whole number
     */
    public OptionalInt getPort() {
        Optional<String> inUri =
                firstAddress().map(Uri::portOf).filter(port -> port >= 0).map(String::valueOf);
        return toInt(spelt(Spellings.PORT).or(() -> inUri).orElse(""), "port");
    }

    /** {@return {@code username}, {@code user} or a like key, else the decoded user of the URI} */
    public Optional<String> getUsername() {
        return spelt(Spellings.USERNAME).or(() -> parsedUri().map(Uri::username));
    }

    /** {@return {@code password}, {@code pass} or a like key, else the decoded password of the URI} */
    public Optional<String> getPassword() {
        return spelt(Spellings.PASSWORD).or(() -> parsedUri().map(Uri::password));
    }

    /** {@return {@code uri}, {@code url} or a like key, untouched} */
    public Optional<String> getUri() {
        return spelt(Spellings.URI);
    }

    /** {@return whether there are no credentials at all} */
    public boolean isEmpty() {
        return fields.isEmpty();
    }

    /** {@return the credentials as unmodifiable maps, lists, strings, numbers, booleans and nulls} */
    public Map<String, @Nullable Object> asMap() {
        return fields;
    }

    private Optional<String> spelt(List<String> names) {
        return Optional.ofNullable(new Spellings(fields).text(names));
    }

    private Optional<Uri> parsedUri() {
        return getUri().map(this::parse);
    }

    /** Reads a URI with the help of the password field, which settles where an unencoded password ends. */
    @Nullable
    Uri parse(String uri) {
        return Uri.parse(uri.strip(), spelt(Spellings.PASSWORD).orElse(null));
    }

    private Optional<String> firstAddress() {
        return parsedUri().map(uri -> uri.hosts().split(",", -1)[0]);
    }

    private OptionalInt toInt(String text, String path) {
        try {
            return text.isBlank() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(Parse.whole(text)));
        } catch (NumberFormatException e) {
            throw error(path, "is not a whole number");
        }
    }

    CfEnvException error(String path, String problem) {
        return new CfEnvException(
                "The credential '" + Messages.show(path) + "' of service '" + Messages.show(service) + "' " + problem);
    }

    @Override
    public String toString() {
        return "Credentials" + fields;
    }
}
