package io.cfenv.internal.recognition.read;

import static io.cfenv.internal.connection.Field.ENCODED_LOGIN;
import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.USERNAME;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.report.Statement;
import java.util.Base64;
import java.util.Objects;

/** A binding's user and password. A separate field beats the URI's, which may not have been encoded. */
public final class UserAndPassword {
    private static final Field ADMINISTRATOR = Field.user("username", "masterusername", "administratorlogin");
    private static final Field ADMINISTRATORS_PASSWORD =
            Field.secret("password", "masterpassword", "loginpassword", "administratorloginpassword");

    private final Value username;
    private final Value password;

    UserAndPassword(BindingFields fields) {
        Value user = fields.find(USERNAME);
        Value secret = fields.find(PASSWORD);
        BindingUri uri = fields.uri();
        Uri parsed = uri.parsed();
        String info = parsed == null ? "" : Objects.toString(parsed.userInfo(), "");
        boolean userLooksEncoded = looksEncoded(user) && info.startsWith(user.text() + ":");
        boolean secretLooksEncoded = looksEncoded(secret) && info.endsWith(":" + secret.text());
        // One field alone may hold a password that really has such a percent sign, in a URI that nobody encoded.
        boolean encoded = (userLooksEncoded && secretLooksEncoded)
                || fields.implied(ENCODED_LOGIN).isPresent();
        if (!encoded && (userLooksEncoded || secretLooksEncoded)) {
            String part = secretLooksEncoded ? "password" : "username";
            fields.problems()
                    .add(
                            Statement.of(
                                    "encoded-login",
                                    "its {} field repeats the URI's percent-encoding, and is taken as it stands",
                                    part),
                            "options." + part);
        }
        this.username =
                user.onlyIf(!(encoded && userLooksEncoded)).or(uri.username()).or(fields.find(ADMINISTRATOR));
        this.password = secret.onlyIf(!(encoded && secretLooksEncoded))
                .or(uri.password())
                .or(fields.find(ADMINISTRATORS_PASSWORD));
    }

    /** Whether a field is just what an encoder makes of other printable text. */
    private static boolean looksEncoded(Value field) {
        String decoded = Percent.decode(field.word());
        return field.origin() == Value.Origin.FIELD
                && !decoded.equals(field.word())
                && decoded.equals(Messages.show(decoded))
                && (Percent.encode(decoded, "").equalsIgnoreCase(field.word())
                        || Percent.encode(decoded, "!*'()").equalsIgnoreCase(field.word()));
    }

    public Value username() {
        return username;
    }

    public Value password() {
        return password;
    }

    /** {@code user:password@}, encoded, or nothing where there is neither. */
    public static String userInfo(Value username, Value password) {
        String secret = password.text();
        return !username.isPresent() && secret == null
                ? ""
                : Percent.encode(Objects.toString(username.text(), ""), "")
                        + (secret == null ? "" : ":" + Percent.encode(secret, "")) + "@";
    }

    /** The value of an Authorization header. */
    public static String basic(String username, String password) {
        return "Basic " + Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
    }
}
