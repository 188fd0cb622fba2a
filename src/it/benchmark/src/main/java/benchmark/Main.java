package benchmark;

import java.util.List;

/** Runs the parts that are named, or all of them, from the project's root. Prints Markdown tables. */
public final class Main {
    private static final List<String> PARTS = List.of("cold", "logging", "warm", "scale", "quarkus", "spring");

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        System.out.printf(
                "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (String part : arguments.length == 0 ? PARTS : List.of(arguments)) {
            System.out.printf("%n## %s%n%n", part);
            switch (part) {
                case "cold", "logging" -> Cold.report(part);
                case "spring" -> SpringStart.report();
                case "warm" -> Warm.report();
                case "scale" -> Scale.report();
                case "quarkus" -> QuarkusStart.report();
                default -> throw new IllegalArgumentException("The parts are " + PARTS + ", not " + part);
            }
        }
    }
}
