package benchmark;

import jakarta.json.Json;
import jakarta.json.JsonString;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** The sample's start, against the same application with the same keys in application.properties, and with Quarkus' own extension. */
final class QuarkusStart {
    private static final int ROUNDS = 81;

    private QuarkusStart() {}

    static void report() throws Exception {
        Map<String, String> variables = new HashMap<>(Inputs.variables(4));
        variables.put("PORT", "0");
        Path sample = copy("sample");
        Path baseline = copy("baseline");
        Path peer = copy("peer");
        removeLibrary(baseline, "");
        removeLibrary(
                peer,
                "<dependency><groupId>io.quarkus</groupId><artifactId>quarkus-kubernetes-service-binding</artifactId></dependency>");
        writeKeys(baseline, variables);
        for (Path project : List.of(sample, baseline, peer)) {
            Jvm.run(Map.of(), "mvn", "-B", "-q", "-f", project.toString(), "package", "-Dmaven.test.skip");
        }
        Starts.compare(
                ROUNDS,
                "Listening on",
                List.of(
                        application("a properties file", baseline, Map.of()),
                        application("this library", sample, variables),
                        application(
                                "Quarkus' extension",
                                peer,
                                Map.of("SERVICE_BINDING_ROOT", folders().toString(), "QUARKUS_HTTP_PORT", "0"))));
    }

    private static Starts.Application application(String title, Path project, Map<String, String> variables) {
        return new Starts.Application(
                title,
                variables,
                List.of(
                        "-jar",
                        project.resolve("target/quarkus-sample-runner.jar").toString()));
    }

    /** The same four services, as the extension takes them. */
    private static Path folders() throws Exception {
        Path root = Jvm.TARGET.resolve("bindings");
        for (String type : List.of("postgresql", "redis", "rabbitmq", "api")) {
            Path folder = Files.createDirectories(root.resolve(type));
            for (Map.Entry<String, String> file : Map.of(
                            "type",
                            type,
                            "host",
                            "127.0.0.1",
                            "port",
                            "1",
                            "username",
                            "user-0",
                            "password",
                            Inputs.PASSWORD,
                            "database",
                            "db0")
                    .entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
        }
        return root;
    }

    private static Path copy(String name) throws Exception {
        Path copy = Files.createDirectories(Jvm.TARGET.resolve(name));
        Jvm.run(Map.of(), "cp", "-r", "quarkus-sample/pom.xml", "quarkus-sample/src", copy.toString());
        return copy;
    }

    private static void removeLibrary(Path project, String instead) throws Exception {
        Path pom = project.resolve("pom.xml");
        Files.writeString(
                pom,
                Files.readString(pom).replaceFirst("(?s)<dependency>\\s*<groupId>io.cfenv.*?</dependency>", instead));
        Path sources = project.resolve("src/main/java/io/cfenv/sample");
        Files.delete(sources.resolve("Report.java"));
        // The page keeps its routes, its template and its datasource, and loses only what it shows.
        Path pages = sources.resolve("Pages.java");
        Files.writeString(
                pages,
                Files.readString(pages)
                        .replace("import io.cfenv.AppEnv;", "")
                        .replace("AppEnv env", "Config env")
                        .replace("Report.of(env, config, database.query())", "database.query()")
                        .replace(".toJson()", ""));
    }

    private static void writeKeys(Path project, Map<String, String> variables) throws Exception {
        String cli;
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of("target"), "*-cli.jar")) {
            cli = jars.iterator().next().toString();
        }
        Properties keys = new Properties();
        Json.createReader(
                        new StringReader(Jvm.run(variables, Jvm.JAVA, "-jar", cli, "keys", "--show-secrets", "--json")))
                .readObject()
                .forEach((key, value) -> keys.put(key, ((JsonString) value).getString()));
        keys.putAll(Map.of(
                "quarkus.http.port", "0",
                "quarkus.http.host", "127.0.0.1",
                "quarkus.datasource.jdbc.url", keys.get("vcap.jdbc.url"),
                "quarkus.datasource.username", keys.get("vcap.jdbc.username"),
                "quarkus.datasource.password", keys.get("vcap.jdbc.password")));
        // One file with no key twice, which SmallRye would warn of.
        Path file = project.resolve("src/main/resources/application.properties");
        Properties all = new Properties();
        all.load(new StringReader(Files.readString(file)));
        all.putAll(keys);
        try (OutputStream out = Files.newOutputStream(file)) {
            all.store(out, null);
        }
    }
}
