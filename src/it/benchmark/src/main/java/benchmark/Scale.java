package benchmark;

import io.cfenv.CfEnvException;
import io.cfenv.config.VcapConfigSource;
import io.cfenv.config.VcapConfigSourceProvider;
import io.cfenv.internal.Assembly;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Time and memory for large inputs, the heap that they need, and the time to refuse those past a limit. */
final class Scale {
    private static final String JARS = Jvm.JARS.get("ours") + "|microprofile";

    private Scale() {}

    static void report() throws Exception {
        System.out.println(
                "| input | ms, 3 GB heap | ms, 1 GB heap | retained MB | retained / input |\n|---|---|---|---|---|");
        List<double[]> rows = new ArrayList<>();
        for (int services : List.of(900, 9000)) {
            String input = Inputs.services(services);
            String[] roomy = child(input, "measure", "-Xms3g").split(" ");
            String[] tight = child(input, "measure", "-Xms1g").split(" ");
            double[] row = Stream.of(roomy[0], tight[0], roomy[1])
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double megabytes = input.length() / 1e6;
            System.out.printf(
                    "| %.1f MB | %.1f | %.1f | %.1f | %.1f |%n", megabytes, row[0], row[1], row[2], row[2] / megabytes);
            rows.add(row);
        }
        System.out.printf(
                "| growth | %.1f | %.1f | %.1f | |%n",
                rows.get(1)[0] / rows.get(0)[0], rows.get(1)[1] / rows.get(0)[1], rows.get(1)[2] / rows.get(0)[2]);

        System.out.println("\n"
                + Jvm.run(
                        Map.of(),
                        Jvm.JAVA,
                        "-Xms1g",
                        "-XX:+UseSerialGC",
                        "-XX:+AlwaysPreTouch",
                        "-cp",
                        Jvm.classPath(JARS),
                        Growth.class.getName(),
                        "100"));

        System.out.println("\n| input | loads with -Xmx, MB |\n|---|---|");
        leastHeap("1 MB of services", Inputs.services(900));
        leastHeap("10 MB of services", Inputs.services(9000));
        leastHeap("one value of 15 MB", field("\"" + "x".repeat(15_000_000) + "\""));
        leastHeap("a list of 500,000 numbers, 1 MB", field("[" + "1,".repeat(499_999) + "1]"));

        System.out.println("\n| refused under -Xmx64m | ms, with the JVM's start |\n|---|---|");
        refusal("a 40 MB file", "{\"x\":\"" + "x".repeat(40_000_000) + "\"}");
        refusal("50,000 nested brackets", "[".repeat(50_000));
        refusal(
                "a 500,000-character key over 50,000 leaves",
                "{\"x\":[{\"" + "k".repeat(500_000) + "\":[" + "1,".repeat(49_999) + "1]}]}");
        refusal(
                "a 4,000-character key over 50,000 leaves",
                field("{\"" + "k".repeat(4000) + "\":[" + "1,".repeat(49_999) + "1]}"));
        refusal("a list of 500,000 numbers", field("[" + "1,".repeat(499_999) + "1]"));
    }

    private static String field(String json) {
        return "{\"x\":[{\"name\":\"db\",\"credentials\":{\"uri\":\"redis://h\",\"a\":" + json + "}}]}";
    }

    /** Searches in steps of 16 MB, up to 512. */
    private static void leastHeap(String title, String input) throws Exception {
        int tooSmall = 0;
        int enough = 33;
        while (enough - tooSmall > 1) {
            int steps = (tooSmall + enough) / 2;
            if (child(input, "fit", "-Xmx" + 16 * steps + "m").equals("fits")) {
                enough = steps;
            } else {
                tooSmall = steps;
            }
        }
        System.out.printf("| %s | %s |%n", title, enough > 32 ? "more than 512" : 16 * enough);
    }

    private static void refusal(String title, String input) throws Exception {
        System.out.printf("| %s | %s |%n", title, child(input, "refuse", "-Xmx64m"));
    }

    private static String child(String input, String mode, String heap) throws Exception {
        Path file = Files.writeString(Jvm.TARGET.resolve("input.json"), input);
        long start = System.nanoTime();
        String output = Jvm.run(
                Map.of("VCAP_SERVICES_FILE_PATH", file.toString()),
                Jvm.JAVA,
                heap,
                "-XX:+UseSerialGC",
                mode.equals("measure") ? "-XX:+AlwaysPreTouch" : "-XX:-AlwaysPreTouch",
                "-cp",
                Jvm.classPath(JARS),
                Scale.class.getName(),
                mode);
        return mode.equals("refuse")
                ? Long.toString((System.nanoTime() - start) / 1_000_000)
                : output.substring(output.lastIndexOf('\n') + 1);
    }

    public static void main(String[] arguments) {
        if (arguments[0].equals("refuse")) {
            try {
                load();
            } catch (CfEnvException expected) {
                return;
            }
            throw new IllegalStateException("The input was not refused");
        }
        if (arguments[0].equals("fit")) {
            try {
                load();
                System.out.println("fits");
            } catch (CfEnvException | OutOfMemoryError tooLarge) {
                System.out.println("too large");
            }
            return;
        }
        // Memory first, while there is no discarded application for the collector to be late with.
        Object first = load();
        long before = used();
        Object second = load();
        long retained = used() - before;
        java.lang.ref.Reference.reachabilityFence(List.of(first, second));
        first = null;
        second = null;

        List<Double> millis = new ArrayList<>();
        for (int round = 0; round < 30; round++) {
            used();
            long start = System.nanoTime();
            load();
            millis.add((System.nanoTime() - start) / 1e6);
        }

        System.out.println(Jvm.median(millis.subList(15, 30)) + " " + retained / 1e6);
    }

    /** The model, the connections and every key, for a new application each time. */
    private static Object load() {
        ClassLoader application = new ClassLoader(Scale.class.getClassLoader()) {};
        Thread.currentThread().setContextClassLoader(application);
        List<ConfigSource> sources = new ArrayList<>(List.of(new VcapConfigSource()));
        new VcapConfigSourceProvider().getConfigSources(application).forEach(sources::add);
        sources.forEach(ConfigSource::getPropertyNames);
        Thread.currentThread().setContextClassLoader(Scale.class.getClassLoader());
        return List.of(application, sources);
    }

    private static long used() {
        System.gc();
        // Touching the registry of applications makes it drop those that were just collected.
        Assembly.of(Scale.class.getClassLoader());
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
