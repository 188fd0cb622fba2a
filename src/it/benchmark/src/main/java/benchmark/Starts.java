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

    /** From launching the JVM to the line that says it is ready. */
    private record Start(double millis, List<String> output) {}

    static void compare(int rounds, String ready, List<Application> all) throws Exception {
        double[][] millis = new double[all.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            // They take turns at going first.
            for (int turn = 0; turn < all.size(); turn++) {
                int which = (round + turn) % all.size();
                millis[which][round] = start(all.get(which), ready, List.of()).millis();
            }
        }
        System.out.println(
                "| application | ms | median ratio | its 95% interval | more classes |\n" + "|---".repeat(5) + "|");
        // The ranks that enclose a median, by the sign test.
        int reach = (int) Math.ceil(0.98 * Math.sqrt(rounds));
        long first = classes(all.get(0), ready);
        for (int i = 0; i < all.size(); i++) {
            double[] own = millis[i];
            List<Double> ratios = new ArrayList<>(IntStream.range(0, rounds)
                    .mapToObj(round -> own[round] / millis[0][round])
                    .toList());
            Collections.sort(ratios);
            long more = i == 0 ? 0 : classes(all.get(i), ready) - first;
            System.out.printf(
                    "| %s | %.0f | %.3f | %.3f to %.3f | %d |%n",
                    all.get(i).title(),
                    Jvm.median(IntStream.range(0, rounds)
                            .mapToObj(round -> own[round])
                            .toList()),
                    Jvm.median(ratios),
                    ratios.get(rounds / 2 - reach),
                    ratios.get(rounds / 2 + reach),
                    more);
        }
    }

    private static long classes(Application application, String ready) throws Exception {
        return Classes.in(start(application, ready, List.of(Classes.OPTION)).output());
    }

    private static Start start(Application application, String ready, List<String> options) throws Exception {
        List<String> command = new ArrayList<>(List.of(Jvm.JAVA));
        command.addAll(options);
        command.addAll(application.arguments());
        long start = System.nanoTime();
        Process process = Jvm.start(application.variables(), command.toArray(String[]::new));
        try (BufferedReader log = process.inputReader()) {
            List<String> output = new ArrayList<>();
            for (String line = log.readLine(); line != null; line = log.readLine()) {
                if (line.contains(ready)) {
                    return new Start((System.nanoTime() - start) / 1e6, output);
                }
                output.add(line);
            }
            throw new IllegalStateException(application.title() + " did not start");
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
