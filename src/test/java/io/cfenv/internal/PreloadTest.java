package io.cfenv.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class PreloadTest {
    /** The full name of each class in the lists. */
    public static List<String> listed() {
        return Stream.of(StartClasses.MODEL, StartClasses.CONFIG, StartClasses.DATABASE)
                .flatMap(String::lines)
                .map(line -> line.split(" "))
                .flatMap(words -> Stream.of(words).skip(1).map(name -> words[0] + "." + name))
                .toList();
    }

    @Test
    void eachOfOurListedClassesExists() {
        assertThat(listed())
                .doesNotHaveDuplicates()
                .filteredOn(name -> name.startsWith("io.cfenv."))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(Preload.class.getResource("/" + name.replace('.', '/') + ".class"))
                        .as(name)
                        .isNotNull());
    }

    @Test
    void aServersClassLoaderGetsNoThread() throws Exception {
        Set<Thread> loading = ConcurrentHashMap.newKeySet();
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        URL[] library = {Preload.class.getProtectionDomain().getCodeSource().getLocation()};

        try (URLClassLoader server = new URLClassLoader(library, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loading.add(Thread.currentThread());
                return super.findClass(name);
            }
        }) {
            server.loadClass(Assembly.class.getName())
                    .getMethod("of", ClassLoader.class)
                    .invoke(null, server);

            // A thread would still be alive, or have loaded a class.
            assertThat(Thread.getAllStackTraces().keySet())
                    .filteredOn(thread -> thread.getName().equals("cfenv-preload"))
                    .isSubsetOf(before);
            assertThat(loading).containsExactly(Thread.currentThread());
        }
    }
}
