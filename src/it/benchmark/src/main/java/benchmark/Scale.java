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

/** Time and memory for large inputs, and the time to refuse those past a limit. */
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

        System.out.println("\n| refused under -Xmx128m | ms, with the JVM's start |\n|---|---|");
        refusal("a 40 MB file", "{\"x\":\"" + "x".repeat(40_000_000) + "\"}");
        refusal("50,000 nested brackets", "[".repeat(50_000));
        refusal(
                "a 500,000-character key over 50,000 leaves",
                "{\"x\":[{\"" + "k".repeat(500_000) + "\":[" + "1,".repeat(49_999) + "1]}]}");
    }

    private static void refusal(String title, String input) throws Exception {
        System.out.printf("| %s | %s |%n", title, child(input, "refuse", "-Xmx128m"));
    }

    private static String child(String input, String mode, String heap) throws Exception {
        Path file = Files.writeString(Jvm.TARGET.resolve("input.json"), input);
        long start = System.nanoTime();
        String output = Jvm.run(
                Map.of("VCAP_SERVICES_FILE_PATH", file.toString()),
                Jvm.JAVA,
                heap,
                "-XX:+UseSerialGC",
                mode.equals("refuse") ? "-XX:-AlwaysPreTouch" : "-XX:+AlwaysPreTouch",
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
