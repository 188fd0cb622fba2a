package benchmark;

import io.cfenv.AppEnv;
import io.cfenv.Service;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The time that each parser takes for its most awkward input, and for ten times as much. */
final class Growth {
    private Growth() {}

    private static Map<String, IntFunction<String>> shapes() {
        String longName = "o".repeat(100);
        Map<String, IntFunction<String>> shapes = new LinkedHashMap<>();
        shapes.put("a connection string with one word", n -> bound("mssql", "'dsn':'Server=h;" + fill(n, "w") + "'"));
        shapes.put(
                "a connection string with open braces", n -> bound("mssql", "'dsn':'Server=h" + fill(n, ";a={") + "'"));
        shapes.put("JDBC options", n -> bound("", "'uri':'mysql://h/d?a=1" + fill(n, "&" + longName + "#=1") + "'"));
        shapes.put("a URI's password", n -> bound("", "'uri':'postgres://u:" + fill(n, "%40a") + "@h/d'"));
        shapes.put("a URI of @ signs", n -> bound("", "'uri':'postgres://u:" + fill(n, "@a/") + "@h/d'"));
        shapes.put("a URI with spaces", n -> bound("", "'uri':'amqp://h/v,amqp://i/" + fill(n, " ") + "v'"));
        shapes.put(
                "an Oracle descriptor",
                n -> bound(
                        "",
                        "'ssl':true,'jdbcUrl':'jdbc:oracle:thin:@(DESCRIPTION="
                                + fill(n, "(ADDRESS=(PROTOCOL=TCP)(HOST=h#)(PORT=1))") + ")'"));
        shapes.put(
                "hosts, given twice",
                n -> bound(
                        "kafka",
                        "'brokers':'h" + fill(n, ",h#.example:1") + "','nodes':'h" + fill(n, ",h#.example:1") + "'"));
        shapes.put(
                "numbered URIs",
                n -> bound("opensearch", "'uri':'https://h'" + fill(n, ",'uri#':'https://h#.example'")));
        shapes.put(
                "an issuer of slashes",
                n -> bound("oidc", "'client_id':'c','client_secret':'s','issuer':'https://h" + fill(n, "/") + "x'"));
        shapes.put(
                "PEM blocks",
                n -> bound(
                        "",
                        "'uri':'redis://h','ca':'" + fill(n, "-----BEGIN CERTIFICATE-----AAAA-----END CERTIFICATE-----")
                                + "'"));
        shapes.put("a CA that is a path", n -> bound("", "'uri':'redis://h','ca':'" + fill(n, "a.") + "'"));
        shapes.put("sections of a binding", n -> bound("", "'uri':'redis://h'" + fill(n, ",'redis#':{'node':'h.x'}")));
        shapes.put(
                "a long key over a list",
                n -> bound("", "'uri':'redis://h','" + "k".repeat(4000) + "':[1" + fill(n, ",1") + "]"));
        shapes.put(".env", n -> fill(n, "A#=\"b\n") + "\"\nVCAP_SERVICES=" + bound("", "'uri':'redis://h'"));
        shapes.put(
                "`cf env`, appended",
                n -> fill(n, "System-Provided:\nVCAP_SERVICES: " + bound("", "'uri':'redis://h'") + "\n"));
        shapes.put(
                "a service key's heading",
                n -> "Getting key k" + fill(n, " for service instance db")
                        + "\nGetting key k for service instance db as me\n{}");
        return shapes;
    }

    private static String bound(String tag, String credentials) {
        return ("{'x':[{'name':'db','tags':['" + tag + "'],'credentials':{" + credentials + "}}]}").replace('\'', '"');
    }

    /** Repeats a piece, with a count in place of its #. */
    private static String fill(int size, String piece) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; text.length() < size; i++) {
            text.append(piece.replace("#", Integer.toString(i)));
        }
        return text.toString();
    }

    /** The argument is the smaller size in KB. */
    public static void main(String[] arguments) {
        int size = Integer.parseInt(arguments[0]);
        System.out.printf("| ms | %,d KB | %,d KB | growth |%n|---|---|---|---|%n", size, 10 * size);
        shapes().forEach((title, shape) -> {
            String small = shape.apply(size * 1000);
            String large = shape.apply(size * 10_000);
            List<Double> smallMillis = new ArrayList<>();
            List<Double> largeMillis = new ArrayList<>();
            for (int round = 0; round < 8; round++) {
                smallMillis.add(millis(small));
                largeMillis.add(millis(large));
            }
            double before = Jvm.median(smallMillis.subList(3, 8));
            double after = Jvm.median(largeMillis.subList(3, 8));
            System.out.printf("| %s | %.1f | %.1f | %.0f |%n", title, before, after, after / before);
        });
    }

    private static double millis(String file) {
        long start = System.nanoTime();
        AppEnv env = AppEnv.builder()
                .environment(Map.of())
                .vcap(file)
                .onWarning(warning -> {})
                .build();
        Service service = env.getService("db").orElseThrow();
        service.getConnection();
        return (System.nanoTime() - start) / 1e6;
    }
}
