package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.data.Parse;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A check's login through the real driver. After a refusal a driver sends the password again, to the next server or in
 * plain text, and could so lock the account. So it gets one server and one way in at a time, and we choose the next.
 */
final class SqlLogin {
    private static final Pattern HOSTS =
            Pattern.compile("(?s)(jdbc:\\w++)(?::(?:loadbalance|replication|sequential|failover))?://([^/]++)(.*)");

    private final Attempt attempt;
    private final JdbcConnection database;
    private final BoundDriver driver;

    SqlLogin(Attempt attempt, BoundDriver driver) {
        this.attempt = attempt;
        this.database = (JdbcConnection) attempt.connection;
        this.driver = driver;
    }

    /** Goes on to the next address only where the last did not refuse the password. */
    void atOneOf(List<String> addresses) throws Failure {
        List<SqlError> errors = new ArrayList<>();
        for (String url : addresses.stream().map(this::urlFor).distinct().toList()) {
            SqlError error = atServer(url);
            if (error == null) {
                errors.stream().filter(passed -> !passed.isWrongRole()).forEach(this::warn);
                return;
            }
            if (error.isUnknownDatabase() && createsDatabase()) {
                attempt.note("database not opened: it does not exist yet, and the driver will try to create it");
                return;
            }
            if (!error.isOfOneServer()) {
                throw error.failure();
            }
            errors.add(error);
        }
        throw errors.stream()
                .filter(error -> !error.isWrongRole())
                .findFirst()
                .orElse(errors.get(0))
                .failure();
    }

    private boolean createsDatabase() {
        return Parse.isYes(database.options().get("createDatabaseIfNotExist"));
    }

    private void warn(SqlError error) {
        attempt.warn("one of its addresses failed at login, so the client takes another: "
                + String.valueOf(error.failure().getMessage()).replaceFirst("\\.$", ""));
    }

    /** With no other address, and no option to try again or to write. */
    private String urlFor(String address) {
        JdbcUrl url = driver.parsed(driver.url());
        url.remove("autoreconnect", "loadbalancehosts", "retrycount", "createdatabaseifnotexist", "initsql");
        Matcher base = HOSTS.matcher(url.base());
        if (base.matches() && database.servers().size() > 1) {
            // A comma within a descriptor parts its options.
            List<String> written = List.of(base.group(2).split("[,;](?![^()]*+\\))", -1));
            int port = database.dialect.defaultPort(url);
            String host = written.stream()
                    .filter(one -> SqlDialect.serversIn(one).stream()
                            .anyMatch(server -> address.equals(server) || address.equals(server + ":" + port)))
                    .findFirst()
                    .orElse(address);
            url.base(base.group(1) + "://" + host.replaceAll("(?i)\\(type=\\w++\\)|,type=\\w++", "") + base.group(3));
        }
        return url.text();
    }

    /** pgjdbc's "prefer" and "allow" each stand for two ways in. */
    private @Nullable SqlError atServer(String url) throws Failure {
        String mode = Objects.toString(driver.parsed(url).exactly("sslmode"), "prefer");
        if (!database.getEngine().equals("postgresql") || database.mode().isOn() || !mode.matches("(?i)prefer|allow")) {
            return once(url);
        }
        boolean tlsFirst = mode.equalsIgnoreCase("prefer");
        SqlError first = once(withTls(url, tlsFirst));
        if (first == null || !first.isBeforePassword()) {
            return first;
        }
        SqlError second = once(withTls(url, !tlsFirst));
        // Where both are shut, a missing client certificate says more than pg_hba.conf does, and that more than "no
        // TLS".
        return second != null && (second.isNoTlsOffered() || (second.isByRules() && !first.isNoTlsOffered()))
                ? first
                : second;
    }

    private String withTls(String url, boolean tls) {
        JdbcUrl changed = driver.parsed(url);
        changed.add("sslmode", tls ? "require" : "disable");
        return changed.text();
    }

    /** Null where it gets in. */
    private @Nullable SqlError once(String url) throws Failure {
        Optional<SqlError> error = attempt.withLibrary(
                () -> {
                    try (java.sql.Connection session = driver.connectBriefly(url, attempt.secondsAllowed())) {
                        query(session);
                        return Optional.empty();
                    } catch (SQLException e) {
                        return Optional.of(new SqlError(e, attempt));
                    }
                },
                thrown -> new SqlError(thrown, attempt).failure());
        return error.orElse(null);
    }

    /** MariaDB lets an expired password in, and then refuses each query. */
    private void query(java.sql.Connection session) throws SQLException {
        if (List.of("mysql", "mariadb").contains(database.getEngine())) {
            try (Statement sql = session.createStatement()) {
                sql.execute("select 1");
            }
        }
    }
}
