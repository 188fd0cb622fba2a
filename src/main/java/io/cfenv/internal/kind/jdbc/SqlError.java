package io.cfenv.internal.kind.jdbc;

import static io.cfenv.internal.connection.Field.PASSWORD;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.TlsStep;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a driver threw at a login, and its cause in our own words. Its message is only searched, since it may quote the URL
 * or the server. As it may be translated, that is done only where the SQL state and the code do not tell.
 */
final class SqlError {
    static final int MYSQL_FULL = 1040;

    private final Attempt attempt;
    private final JdbcConnection database;
    private final String said;
    private final String state;
    private final int code;
    private final String codes;

    SqlError(Throwable thrown, Attempt attempt) {
        this.attempt = attempt;
        this.database = (JdbcConnection) attempt.connection;
        this.said = Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
        this.state = thrown instanceof SQLException sql
                        && String.valueOf(sql.getSQLState()).matches("[0-9A-Z]{5}")
                ? sql.getSQLState()
                : "";
        this.code = thrown instanceof SQLException sql ? sql.getErrorCode() : 0;
        this.codes = state.isEmpty()
                ? thrown.getClass().getSimpleName()
                : "SQL state " + state + (code == 0 ? "" : ", error " + code);
    }

    private boolean says(String regex) {
        return said.matches("(?is).*(" + regex + ").*");
    }

    private boolean isPostgresql(String wanted) {
        return database.getEngine().equals("postgresql") && state.equals(wanted);
    }

    private boolean isMySql(Integer... wanted) {
        return List.of("mysql", "mariadb").contains(database.getEngine())
                && List.of(wanted).contains(code);
    }

    boolean isByRules() {
        return isPostgresql("28000") && says("pg_hba\\.conf");
    }

    boolean isNoTlsOffered() {
        return isPostgresql("08004") && says("\\bSSL\\b");
    }

    boolean isWrongRole() {
        return isPostgresql("08001") && says("targetServerType");
    }

    /** MySQL tells that only to a user who has logged in and would have rights there. */
    boolean isUnknownDatabase() {
        return isMySql(1049);
    }

    private boolean isExpired() {
        return says("CertificateExpired|NotYetValid");
    }

    private boolean isFull() {
        return isPostgresql("53300") || isMySql(MYSQL_FULL, 1203, 1226);
    }

    private boolean isStarting() {
        return isPostgresql("57P03") || isMySql(1053);
    }

    /** Whether PostgreSQL turned this connection away for its TLS, or the lack of it, and asked for no password. */
    boolean isBeforePassword() {
        return isByRules() || isNoTlsOffered() || (isPostgresql("28000") && says("valid client certificate"));
    }

    /** Whether another server may let the same login in. */
    boolean isOfOneServer() {
        return isFull() || isStarting() || isWrongRole() || isBeforePassword() || isExpired();
    }

    Failure failure() {
        if (isExpired()) {
            return TlsStep.expired();
        }
        if (says("PKIX|CertPath")) {
            return TlsStep.otherAuthority(attempt);
        }
        if (says(
                "could not be verified by hostnameverifier|No name matching|No subject alternative|validate the server name|identity verification failed")) {
            return TlsStep.otherName(attempt);
        }
        if (says(
                "valid client certificate|certificate authentication failed|certificate_required|bad_certificate|unknown_ca")) {
            return TlsStep.refusedClient(attempt);
        }
        if (isMySql(1226) && says("_per_hour|max_questions|max_updates")) {
            return refused("the user has spent its quota for this hour", "Wait, or take a larger plan.");
        }
        if (isFull()) {
            return full(Failure.LOGIN, codes);
        }
        if (isStarting()) {
            return Failure.thatMayPass(Failure.LOGIN, withCodes("the server is starting or stopping"), "Wait for it.");
        }
        if (says("SocketTimeoutException")) {
            return Failure.thatMayPass(
                    Failure.LOGIN,
                    "timed out, as the server does not finish the login",
                    "Check the port in " + attempt.setting("address") + ", and the server's load.");
        }
        return isWrongRole() ? wrongRole() : refusal();
    }

    static Failure full(String step, String codes) {
        return Failure.thatMayPass(
                step,
                "the server has too many clients, in all or of this user (" + codes + ")",
                "Make the pools of all instances smaller, or take a larger plan.");
    }

    private Failure wrongRole() {
        boolean primary =
                database.options().getOrDefault("targetServerType", "").matches("primary|master");
        String cause = "no server is a " + (primary ? "primary" : "standby")
                + " among those that answer, and the binding asks for one";
        String fix =
                "Correct " + attempt.setting("address") + ", or " + attempt.setting("options.targetServerType") + ".";
        // The right one may be among those that did not answer.
        return attempt.reached().size() < database.address().list().size()
                ? Failure.thatMayPass(Failure.LOGIN, cause, fix)
                : new Failure(Failure.LOGIN, cause, fix);
    }

    private Failure refusal() {
        String useTls = "Set " + attempt.setting("tls") + "=require or more";
        if (state.equals("3D000")
                || isPostgresql("42501")
                || List.of(1044, 1049, 4060, 12505, 12514).contains(code)) {
            return refused(
                    "the database does not exist, or is closed to this user",
                    "Correct " + attempt.setting("options.database") + ".");
        }
        if (isPostgresql("55000")) {
            return refused("the database takes no connections at present", "Ask the service's operator to open it.");
        }
        if (isByRules()) {
            String rules = "the server's pg_hba.conf does not admit this user to this database from here";
            return "disable"
                            .equals(database.parsed(database.dialect, database.getUrl())
                                    .exactly("sslmode"))
                    ? refused(rules + " in plain text", useTls + ", or ask the service's operator for a rule.")
                    : refused(rules, "Ask the service's operator for a rule.");
        }
        if (isMySql(3159)) {
            return refused("the server does not admit this user from here in plain text", useTls + ".");
        }
        if (says("Public Key Retrieval|RSA public key is not available")) {
            return refused(
                    "the driver may not retrieve the public key that the server wants for a password in plain text, unless it has that password in its cache",
                    useTls + ", or on a trusted network " + attempt.setting("options.allowPublicKeyRetrieval")
                            + "=true.");
        }
        if (isMySql(1820, 1862)) {
            return refused("the password has expired", "Bind the service again for a new one, and restart.");
        }
        if (isMySql(3118, 3955, 4150, 4151) || (isPostgresql("28000") && says("not permitted to log in"))) {
            return refused(
                    "the account is locked, or may not log in",
                    "Bind the service again, or ask its operator to unlock it.");
        }
        if (isPostgresql("08004") && database.getPassword().isEmpty()) {
            return refused(
                    "the server asks for a password, and the binding has none",
                    "Set " + attempt.setting(PASSWORD.setting()) + ".");
        }
        if (isMySql(1045)) {
            return attempt.refusedLogin(
                    codes,
                    PASSWORD,
                    ". The answer is the same where the server demands TLS or a client certificate, and gets none.");
        }
        if (state.startsWith("28")
                || (state.equals("08004") && !isPostgresql("08004"))
                || List.of(1017, 18456).contains(code)) {
            return attempt.refusedLogin(codes, PASSWORD);
        }
        return refused(
                "the driver gets no connection",
                "Look that code up, and correct " + attempt.setting("options.<name>") + ".");
    }

    private Failure refused(String cause, String fix) {
        return new Failure(Failure.LOGIN, withCodes(cause), fix);
    }

    private String withCodes(String cause) {
        return cause + " (" + codes + ")";
    }
}
