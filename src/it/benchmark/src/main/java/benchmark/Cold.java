package benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** From main() to the first credential, in a new JVM each time, with the contenders taking turns. */
final class Cold {
    private static final int ROUNDS = 41;

    private Cold() {}

    static void report(String before) throws Exception {
        for (int services : List.of(4, 100)) {
            Map<String, List<Double>> millis = new HashMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                for (String contender : Jvm.JARS.keySet()) {
                    millis.computeIfAbsent(contender, name -> new ArrayList<>())
                            .add(Jvm.lastNumber(run(contender, services, before)) / 1e6);
                }
            }
            Jvm.printRow(services, millis);
        }
        System.out.println("\n| with 4 services | classes |\n|---|---|");
        for (String contender : Jvm.JARS.keySet()) {
            System.out.printf("| %s | %d |%n", contender, classes(contender, before));
        }
    }

    /** From the contender's own class, which the clock starts just before. */
    private static long classes(String contender, String before) throws Exception {
        return Classes.in(run(contender, 4, before, Classes.OPTION)
                .lines()
                .dropWhile(line -> !line.contains(Contenders.class.getName() + "$"))
                .toList());
    }

    private static String run(String contender, int services, String before, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(Jvm.JAVA));
        command.addAll(List.of(options));
        command.addAll(
                List.of("-cp", Jvm.classPath(Jvm.JARS.get(contender)), Contenders.class.getName(), contender, before));
        return Jvm.run(Inputs.variables(services), command.toArray(String[]::new));
    }
}
