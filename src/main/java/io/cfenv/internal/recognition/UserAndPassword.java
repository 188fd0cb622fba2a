package io.cfenv.internal.recognition;

import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Spellings;
import java.util.List;
import java.util.Objects;

/** A binding's user and password. A separate field beats the URI's, which may not have been encoded. */
public final class UserAndPassword {
    private static final List<String> USERNAME = List.of("masterusername", "administratorlogin");
    private static final List<String> PASSWORD =
            List.of("masterpassword", "loginpassword", "administratorloginpassword");

    private final Value username;
    private final Value password;

    UserAndPassword(BindingFields fields) {
        this.username =
                fields.find(Spellings.USERNAME).or(fields.uri().username()).or(fields.find(USERNAME));
        this.password =
                fields.find(Spellings.PASSWORD).or(fields.uri().password()).or(fields.find(PASSWORD));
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
}
