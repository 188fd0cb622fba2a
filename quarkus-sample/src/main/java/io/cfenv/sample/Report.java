package io.cfenv.sample;

import io.cfenv.AppEnv;
import io.cfenv.Service;
import io.cfenv.connection.Connection;
import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.Config;

/** All that the sample shows. It holds names and never a credential's value, because its routes are public. */
public record Report(
        String mode,
        String name,
        int port,
        List<String> urls,
        List<Binding> services,
        String query,
        List<String> checks,
        List<String> decisions,
        List<String> problems) {
    /** The connection is its kind or engine, or empty where none was recognised. */
    public record Binding(String name, String label, List<String> tags, String connection, List<String> keys) {}

    static Report of(AppEnv env, Config config, String query) {
        List<String> names = StreamSupport.stream(config.getPropertyNames().spliterator(), false)
                .sorted()
                .toList();
        return new Report(
                env.isLocal() ? "local" : "platform",
                env.getName().orElse("unnamed application"),
                env.getPort(),
                env.getUrls(),
                env.getServices().values().stream()
                        .map(service -> describe(service, names))
                        .toList(),
                query,
                Stream.concat(env.getProblems().stream(), env.getDecisions().stream())
                        .filter(Report::isCheck)
                        .toList(),
                env.getDecisions().stream().filter(line -> !isCheck(line)).toList(),
                env.getProblems());
    }

    private static boolean isCheck(String line) {
        return line.startsWith("Check of ");
    }

    private static Binding describe(Service service, List<String> names) {
        String name = service.getName();
        String segment = (name.contains(".") ? '"' + name + '"' : name) + ".";
        List<String> keys = names.stream()
                .filter(key ->
                        key.startsWith("vcap.services." + segment) || key.startsWith("vcap.connections." + segment))
                .toList();
        String connection = service.getConnection()
                .map(found -> found instanceof Connection.Jdbc jdbc ? jdbc.getEngine() : found.getKind())
                .orElse("");
        return new Binding(name, service.getLabel(), service.getTags(), connection, keys);
    }

    String toJson() {
        JsonArrayBuilder bindings = Json.createArrayBuilder();
        for (Binding service : services) {
            bindings.add(Json.createObjectBuilder()
                    .add("name", service.name())
                    .add("label", service.label())
                    .add("connection", service.connection())
                    .add("tags", Json.createArrayBuilder(service.tags()))
                    .add("keys", Json.createArrayBuilder(service.keys())));
        }
        return Json.createObjectBuilder()
                .add("mode", mode)
                .add("name", name)
                .add("port", port)
                .add("urls", Json.createArrayBuilder(urls))
                .add("services", bindings)
                .add("query", query)
                .add("checks", Json.createArrayBuilder(checks))
                .add("decisions", Json.createArrayBuilder(decisions))
                .add("problems", Json.createArrayBuilder(problems))
                .build()
                .toString();
    }
}
