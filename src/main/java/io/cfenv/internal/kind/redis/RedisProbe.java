package io.cfenv.internal.kind.redis;

import static io.cfenv.internal.connection.Field.PASSWORD;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Wire;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Redis: a login at each server that Quarkus' client would log in to. It changes nothing, and reads no value. */
final class RedisProbe implements Probe {
    /** Their slots lie near the two ends of a cluster's range. */
    private static final List<String> FAR_APART = List.of("cfenv-check{f}", "cfenv-check{a}");

    /** The application may have chosen for itself. */
    private static String modeOf(Attempt attempt) {
        return attempt.target.client().entrySet().stream()
                .filter(key -> key.getKey().endsWith(".client-type"))
                .map(key -> key.getValue().toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse(((RedisConnection) attempt.connection).getMode());
    }

    /** The client of a lone server is given only the first address. */
    @Override
    public boolean failsOver(Attempt attempt) {
        return !((RedisConnection) attempt.connection).getMode().equals("standalone")
                || attempt.reached()
                        .contains(attempt.connection.address().list().get(0));
    }

    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        RedisConnection redis = (RedisConnection) attempt.connection;
        String mode = modeOf(attempt);
        boolean loggedIn;
        if (mode.equals("sentinel")) {
            if (redis.getMasterName().isEmpty()) {
                return "the binding has no name for the master";
            }
            loggedIn = enter(attempt.reach(master(wire, attempt), this), attempt, false);
        } else if (mode.equals("cluster")) {
            loggedIn = enterCluster(wire, attempt);
        } else {
            loggedIn = enter(wire, attempt, mode.equals("standalone"));
        }
        if (loggedIn) {
            return null;
        }
        if (redis.getPassword().isEmpty()) {
            return "the binding has none, and the server asks for none";
        }
        attempt.warn("the server asks for no password, so the binding's protects nothing");
        return "the server takes any password";
    }

    /** Gives whether the server wanted a login. The password goes only to one that has answered as Redis does. */
    private static boolean authenticate(Wire wire, Attempt attempt, String password) throws Failure, IOException {
        String user = ((RedisConnection) attempt.connection).getUsername().orElse("default");
        Resp answer = ask(wire, "PING");
        if (!answer.isError() && !answer.line().equals("+PONG")) {
            throw new IOException();
        }
        if ((!answer.isError() || answer.isError("NOPERM")) && (user.equals("default") || password.isEmpty())) {
            return false;
        }
        if (!password.isEmpty()
                && (!answer.isError() || Stream.of("NOAUTH", "NOPERM", "ERR").anyMatch(answer::isError))) {
            // Before version 6, AUTH takes no user.
            answer = user.equals("default") ? ask(wire, "AUTH", password) : ask(wire, "AUTH", user, password);
            // A server with AUTH turned off has not looked at the password. The client logs in with HELLO.
            if (answer.isError("ERR unknown command") || answer.isError("NOAUTH")) {
                answer = ask(wire, "HELLO", "2", "AUTH", user, password);
            }
        }
        if (answer.isError()) {
            throw attempt.refusedLogin(
                    Stream.of("WRONGPASS", "NOAUTH", "DENIED")
                            .filter(answer::isError)
                            .findFirst()
                            .orElse("ERR"),
                    PASSWORD);
        }
        return true;
    }

    /** Logs in to a server that holds data, and gives whether it wanted that. */
    private static boolean enter(Wire wire, Attempt attempt, boolean alone) throws Failure, IOException {
        RedisConnection redis = (RedisConnection) attempt.connection;
        boolean loggedIn = authenticate(wire, attempt, redis.getPassword().orElse(""));
        if (!redis.database.isEmpty()) {
            Resp answer = ask(wire, "SELECT", redis.database.substring(1));
            if (answer.isError("NOPERM") || answer.isError("ERR unknown command")) {
                throw failure(
                        "the user may not select a database, which the client does where the URI names one",
                        "Have the service's operator allow it SELECT.");
            }
            if (answer.isError()) {
                throw failure(
                        "the server has no database of that number",
                        "Correct " + attempt.setting("options.database") + ".");
            }
        }
        // It shows the server's state even to a user who may not touch our keys.
        ask(wire, "PING");
        for (String key : FAR_APART) {
            // Any other refusal is about these keys, and says nothing of the application's.
            Resp answer = ask(wire, "EXISTS", key);
            if (alone && answer.isError("MOVED")) {
                throw failure(
                        "the server is one node of a cluster, and has only some of the keys (MOVED)",
                        "Set " + attempt.setting("options.mode") + "=cluster.");
            }
            if (answer.isError("ERR unknown command")
                    && ask(wire, "SENTINEL", "MYID").line().startsWith("$")) {
                throw failure(
                        "the server answers as a sentinel, which holds no data",
                        "Set " + attempt.setting("options.sentinels") + " and .master-name.");
            }
        }
        return loggedIn;
    }

    /** The client connects to every node that a seed names. */
    private boolean enterCluster(Wire wire, Attempt attempt) throws Failure, IOException {
        String seed = attempt.reached().get(0);
        boolean loggedIn = enter(wire, attempt, false);
        Resp slots = ask(wire, "CLUSTER", "SLOTS");
        if (slots.isError("NOPERM")) {
            throw failure(
                    "the user may not ask for the cluster's slots (NOPERM)",
                    "Have the service's operator allow it CLUSTER SLOTS.");
        }
        if (slots.isError()) {
            throw failure(
                    "the server is no cluster",
                    "Give it as a lone host, with neither cluster nodes nor " + attempt.setting("options.mode")
                            + "=cluster.");
        }
        if (slots.items().isEmpty()) {
            throw notYet("the cluster serves no slots");
        }
        Set<String> nodes = new LinkedHashSet<>();
        for (Resp range : slots.items()) {
            for (int i = 2; i < range.items().size(); i++) {
                nodes.add(range.items().get(i).address(seed));
            }
        }
        nodes.remove(seed);
        for (String node : nodes) {
            try (Wire other = attempt.reach(node, this)) {
                enter(other, attempt, false);
            }
        }
        return loggedIn;
    }

    /** The master's address, from the first sentinel that knows it. */
    private String master(Wire first, Attempt attempt) throws Failure, IOException {
        RedisConnection redis = (RedisConnection) attempt.connection;
        List<String> sentinels = attempt.reached();
        boolean anySentinel = false;
        for (int i = 0; i < sentinels.size(); i++) {
            try (Wire wire = i == 0 ? first : attempt.reach(sentinels.get(i), this)) {
                authenticate(
                        wire,
                        attempt,
                        Objects.toString(
                                redis.sentinelPassword, redis.getPassword().orElse("")));
                Resp master = ask(
                        wire,
                        "SENTINEL",
                        "GET-MASTER-ADDR-BY-NAME",
                        redis.getMasterName().orElseThrow());
                if (!master.items().isEmpty()) {
                    if (i > 0) {
                        attempt.warn("not every sentinel knows the master, so the client asks another");
                    }
                    return master.address(sentinels.get(i));
                }
                anySentinel |= !master.isError();
            }
        }
        throw anySentinel
                ? failure(
                        "the sentinels know no master of that name",
                        "Correct " + attempt.setting("options.master-name") + ".")
                : failure(
                        "the server is no sentinel, or does not let this user ask it",
                        "Correct the port in " + attempt.setting("address") + ".");
    }

    /** Any command may be answered with one of these. */
    private static Resp ask(Wire wire, String... words) throws Failure, IOException {
        Resp answer = Resp.ask(wire, words);
        if (answer.isError("ERR max number of clients")) {
            throw Failure.thatMayPass(
                    Failure.LOGIN,
                    "the server has too many clients",
                    "Close some, shrink the applications' pools, or take a larger plan.");
        }
        if (answer.isError("LOADING")) {
            throw notYet("the server is still reading its data (LOADING)");
        }
        if (answer.isError("BUSY ")) {
            throw notYet("the server is busy with a script (BUSY)");
        }
        if (answer.isError("MASTERDOWN")) {
            throw notYet("the server is a replica that has lost its master (MASTERDOWN)");
        }
        if (answer.isError("CLUSTERDOWN")) {
            throw notYet("the cluster is down, or serves no slots (CLUSTERDOWN)");
        }
        return answer;
    }

    private static Failure notYet(String cause) {
        return Failure.thatMayPass(Failure.LOGIN, cause, "Wait for it, or ask the service's operator.");
    }

    private static Failure failure(String cause, String fix) {
        return new Failure(Failure.LOGIN, cause, fix);
    }
}
