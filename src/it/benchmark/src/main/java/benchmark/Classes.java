package benchmark;

import java.util.List;

/** How many classes a JVM loaded, and how many of them on the thread that started it. */
record Classes(int all, int onMainThread) {
    static final String OPTION = "-Xlog:class+load:stdout:tid";

    /** From the output of a JVM with that option, whose first class is loaded by its main thread. */
    static Classes in(List<String> output) {
        List<String> threads = output.stream()
                .filter(line -> line.startsWith("[") && line.contains(" source: "))
                .map(line -> line.substring(1, line.indexOf(']')).strip())
                .toList();
        return new Classes(threads.size(), (int)
                threads.stream().filter(threads.get(0)::equals).count());
    }

    Classes minus(Classes other) {
        return new Classes(all - other.all, onMainThread - other.onMainThread);
    }
}
