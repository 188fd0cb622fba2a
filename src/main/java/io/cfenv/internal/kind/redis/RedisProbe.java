package io.cfenv.internal.kind.redis;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.connection.Connection;
import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Wire;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Redis: AUTH, or PING where the binding has no password. */
final class RedisProbe implements Probe {
    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        Connection.Redis redis = (Connection.Redis) attempt.connection;
        if (redis.getMode().equals("sentinel")) {
            return "only the sentinels know the master's address";
        }
        List<String> command = new ArrayList<>(List.of(redis.getPassword().isPresent() ? "AUTH" : "PING"));
        redis.getPassword().ifPresent(password -> {
            redis.getUsername().ifPresent(command::add);
            command.add(password);
        });
        wire.write("*" + command.size() + "\r\n"
                + command.stream()
                        .map(word -> "$" + word.getBytes(UTF_8).length + "\r\n" + word + "\r\n")
                        .collect(Collectors.joining()));
        String answer = wire.line();
        if (answer.startsWith("-")) {
            throw attempt.refusedLogin(
                    Stream.of("WRONGPASS", "NOAUTH", "DENIED")
                            .filter(code -> answer.startsWith(code, 1))
                            .findFirst()
                            .orElse("ERR"),
                    PASSWORD);
        }
        if (!answer.equals("+OK") && !answer.equals("+PONG")) {
            throw new IOException();
        }
        return redis.getPassword().isPresent() ? null : "the binding has none, and the server asks for none";
    }
}
