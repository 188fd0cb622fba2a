package benchmark;

import java.util.List;

/** Counts the classes that a JVM loaded. */
final class Classes {
    static final String OPTION = "-Xlog:class+load";

    private Classes() {}

    /** From the output of a JVM with that option. */
    static long in(List<String> output) {
        return output.stream()
                .filter(line -> line.startsWith("[") && line.contains(" source: "))
                .count();
    }
}
