package io.cfenv.internal.recognition;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.AppEnv;
import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.data.Percent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Whatever text a binding's user, password, database and options hold, its connection names its own host and database,
 * or there is none and a problem says so. The drivers' parsers are the judges.
 */
class OwnHostTest {
    private static final String HOST = "db.example:7001";

    /** Each password has it between all of its other pieces, so that no part of one can be shown unseen. */
    private static final String MARK = "Zq7";

    private static final List<String> PIECES = List.of(
            "@",
            "@",
            "@",
            ":",
            "/",
            "?",
            "#",
            ";",
            "&",
            "=",
            ",",
            "%",
            "%40",
            "+",
            " ",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "\\",
            "'",
            "\"",
            "$",
            "é",
            "_",
            "7",
            "42",
            "prod",
            "x.example",
            "a=1",
            "host=",
            "tcp(",
            "//");

    private static String text(Random random, String filler) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(6); i >= 0; i--) {
            text.append(PIECES.get(random.nextInt(PIECES.size()))).append(random.nextBoolean() ? filler : "");
        }
        return text.toString();
    }

    private static String sometimes(Random random, String plain, String filler) {
        return random.nextInt(3) == 0 ? plain + text(random, filler) : plain;
    }

    /** A URI's own syntax ends a part at these, so no writer can mean them as text there. */
    private static String without(String separators, String text) {
        return text.replaceAll("[" + separators + "]", "").strip();
    }

    private record Sample(Map<String, String> credentials, String database, boolean wellFormed) {}

    private static Sample sample(UrlJudge judge, Random random) {
        String user = sometimes(random, "app", "u");
        String password = text(random, MARK) + MARK;
        String database = sometimes(random, "shop", "d").strip();
        // MongoDB allows none of these in a name, and RabbitMQ's client decodes a virtual host twice.
        database = judge == UrlJudge.MONGODB
                ? without("/\\\\. \"$", database)
                : judge == UrlJudge.AMQP ? without("%+", database) : database;
        String option = sometimes(random, "v", "o");
        int form = random.nextInt(judge == UrlJudge.HTTPS ? 3 : judge.jdbcStart == null ? 4 : 6);
        Map<String, String> credentials = new HashMap<>();
        if (form == 0) {
            credentials.put(
                    "uri",
                    "%s://%s:%s@%s/%s?appName=%s"
                            .formatted(
                                    judge.scheme(),
                                    Percent.encode(user, ""),
                                    Percent.encode(password, ""),
                                    HOST,
                                    Percent.encode(database, ""),
                                    Percent.encode(option, "")));
        } else if (form < 3) {
            database = without("/?#;:%", database);
            credentials.put(
                    "uri",
                    "%s://%s:%s@%s/%s?appName=%s"
                            .formatted(
                                    judge.scheme(),
                                    without(":", user),
                                    password,
                                    HOST,
                                    database,
                                    without("&#", option)));
        } else if (form == 3) {
            credentials.putAll(Map.of("host", "db.example", "port", "7001", "database", database, "vhost", database));
        } else {
            database = without(judge == UrlJudge.ORACLE ? "^\\w.$@" : "/?#;:%+{}=\" ", database);
            String login =
                    form == 4 ? "" : without(":/", user) + (judge == UrlJudge.ORACLE ? "/" : ":") + password + "@";
            credentials.put(
                    "jdbcUrl",
                    (judge == UrlJudge.ORACLE && form == 5
                                    ? "jdbc:oracle:thin:" + login + "//"
                                    : judge.jdbcStart + login)
                            + HOST
                            + (judge == UrlJudge.SQLSERVER ? ";databaseName=" : "/")
                            + database);
        }
        if (form >= 2 && form <= 4) {
            credentials.putAll(Map.of("username", user, "password", password));
        }
        // Oracle's driver refuses most punctuation in an option, and no encoding helps.
        boolean wellFormed = form == 3 || (form == 0 && (judge != UrlJudge.ORACLE || option.equals("v")));
        return new Sample(credentials, database, wellFormed);
    }

    private static Optional<Connection> connect(Map<String, String> credentials, String tag, List<String> messages) {
        AppEnv env = Fixtures.withServices(services(binding("s", credentials, tag)));
        messages.addAll(env.getProblems());
        return env.getService("s").orElseThrow().getConnection();
    }

    @ParameterizedTest
    @EnumSource
    void theDriverFindsTheBindingsHostAndDatabaseOrThereIsNoConnection(UrlJudge judge) {
        Random random = new Random(26);
        List<String> faults = new ArrayList<>();
        int connected = 0;
        int tries = Integer.getInteger("tries", 1000);
        for (int i = 0; i < tries; i++) {
            Sample sample = sample(judge, random);
            List<String> messages = new ArrayList<>();
            Connection connection =
                    connect(sample.credentials(), judge.scheme(), messages).orElse(null);
            String fault = messages.toString().contains(MARK)
                    ? "shows the password: " + messages
                    : connection != null
                            ? misread(judge, connection, sample)
                            : messages.isEmpty() ? "is dropped in silence" : null;
            if (fault != null) {
                faults.add(sample.credentials() + " " + fault);
            }
            connected += connection == null ? 0 : 1;
        }

        assertThat(faults.stream().limit(5)).as("%d faults", faults.size()).isEmpty();
        assertThat(connected).as("refusing is no way to pass").isGreaterThan(tries * 2 / 3);
    }

    private static String misread(UrlJudge judge, Connection connection, Sample sample) {
        String url = connection.asMap().getOrDefault("url", connection.asMap().get("uri"));
        if (!((BasicConnection) connection).address().list().equals(List.of(HOST))) {
            return "is checked at another address: " + url;
        }
        try {
            UrlJudge.Place place = judge.read(url);
            return place.hosts().equals(HOST)
                            && (place.database() == null || place.database().equals(sample.database()))
                    ? null
                    : "leads to " + place + ": " + url;
        } catch (Exception refused) {
            // Text that nobody encoded may be no valid URL. The driver then connects nowhere, but must not quote it.
            return sample.wellFormed()
                            || (url.contains(MARK) && refused.toString().contains(MARK))
                    ? "is refused: " + url + " " + refused.getClass()
                    : null;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            postgres://app:Kx@Secret?a=1@db.example:5432/shop
            redis://app:host=Secret?@db.example:7001?x=a@Secret.example:1
            postgres://app:7;'](JPtSIO7Ed_=^LXE@db.example:5432/shop
            jdbc:postgresql://app:7?Secret=1@db.example:5432/shop
            jdbc:postgresql://db.example/shop?user=app&password=a&Secret
            jdbc:postgresql://db.example/shop?PGHOST=Secret.example
            jdbc:oracle:thin:app/a@Secret:1/b@db.example:1521/shop
            https://app:Kx@Secret.example/a@db.example/shop
            """)
    void twoPlausibleReadingsGiveNoConnectionAndShowNoPartOfTheUri(String uri) {
        List<String> messages = new ArrayList<>();

        assertThat(connect(Map.of("uri", uri), "", messages)).isEmpty();
        assertThat(messages)
                .singleElement()
                .asString()
                .contains("cannot be used")
                .doesNotContain("Secret", "JPt", "example", "shop");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbc:postgresql://db.example:5432/shop@prod                       | db.example:5432
            jdbc:mysql://(host=db.example,port=1)/shop@prod                   | db.example:1
            jdbc:sqlserver://db:1433;user=me@srv.example;password=a@b:1       | db:1433
            redis://app:host=Secret?@db.example:7001                          | db.example:7001
            mongodb://acct:k==@acct.example:10255/?ssl=true&appName=@acct@    | acct.example:10255
            mongodb://acct:k==@acct.example:10255/?appName=@acct              | acct.example:10255
            postgres://app:pw@db/shop?user=me@srv.example                     | db:5432
            postgres://app:1234/abc@db.example:5432/shop                      | db.example:5432
            postgres://me@srv:12/x@db.example:5432/shop                       | db.example:5432
            https://registry.example:8443/@scope/name                         | registry.example:8443
            https://api.example/users/me@mail.example/inbox                   | api.example:443
            """)
    void anAtSignElsewhereLeavesTheHostAlone(String uri, String address) {
        BasicConnection connection = (BasicConnection)
                connect(Map.of("uri", uri), "", new ArrayList<>()).orElseThrow();

        assertThat(connection.address().list()).containsExactly(address);
    }
}
