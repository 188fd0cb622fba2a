package benchmark;

import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Starts applications in turns, and compares each with the first. */
final class Starts {
    private Starts() {}

    record Application(String title, Map<String, String> variables, List<String> arguments) {}

    static void compare(int rounds, String ready, List<Application> all) throws Exception {
        double[][] millis = new double[all.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            // They take turns at going first.
            for (int turn = 0; turn < all.size(); turn++) {
                int which = (round + turn) % all.size();
                millis[which][round] = start(all.get(which), ready, List.of())[0];
            }
        }
        System.out.println(
                "| application | ms | median ratio | its 95% interval | more classes |\n|---|---|---|---|---|");
        // The ranks that enclose a median, by the sign test.
        int reach = (int) Math.ceil(0.98 * Math.sqrt(rounds));
        double classes = start(all.get(0), ready, List.of("-Xlog:class+load"))[1];
        for (int i = 0; i < all.size(); i++) {
            double[] own = millis[i];
            List<Double> ratios = new ArrayList<>(IntStream.range(0, rounds)
                    .mapToObj(round -> own[round] / millis[0][round])
                    .toList());
            Collections.sort(ratios);
            System.out.printf(
                    "| %s | %.0f | %.3f | %.3f to %.3f | %.0f |%n",
                    all.get(i).title(),
                    Jvm.median(IntStream.range(0, rounds)
                            .mapToObj(round -> own[round])
                            .toList()),
                    Jvm.median(ratios),
                    ratios.get(rounds / 2 - reach),
                    ratios.get(rounds / 2 + reach),
                    i == 0 ? 0 : start(all.get(i), ready, List.of("-Xlog:class+load"))[1] - classes);
        }
    }

    /** The milliseconds from launching the JVM to the line that says it is ready, and the classes logged until then. */
    private static double[] start(Application application, String ready, List<String> options) throws Exception {
        List<String> command = new ArrayList<>(List.of(Jvm.JAVA));
        command.addAll(options);
        command.addAll(application.arguments());
        long start = System.nanoTime();
        Process process = Jvm.start(application.variables(), command.toArray(String[]::new));
        try (BufferedReader log = process.inputReader()) {
            int classes = 0;
            for (String line = log.readLine(); line != null; line = log.readLine()) {
                if (line.contains(ready)) {
                    return new double[] {(System.nanoTime() - start) / 1e6, classes};
                }
                classes += line.contains("[class,load]") ? 1 : 0;
            }
            throw new IllegalStateException(application.title() + " did not start");
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
