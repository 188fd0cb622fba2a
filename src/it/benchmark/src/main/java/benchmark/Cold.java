package benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** From main() to the first credential, in a new JVM each time, with the contenders taking turns. */
final class Cold {
    private static final int ROUNDS = 15;

    private Cold() {}

    static void report(String before) throws Exception {
        for (int services : List.of(4, 100)) {
            Map<String, List<Double>> millis = new HashMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                for (Map.Entry<String, String> contender : Jvm.JARS.entrySet()) {
                    String output = Jvm.run(
                            Inputs.variables(services),
                            Jvm.JAVA,
                            "-cp",
                            Jvm.classPath(contender.getValue()),
                            Contenders.class.getName(),
                            contender.getKey(),
                            before);
                    millis.computeIfAbsent(contender.getKey(), name -> new ArrayList<>())
                            .add(Jvm.lastNumber(output) / 1e6);
                }
            }
            Jvm.printRow(services, millis);
        }
    }
}
