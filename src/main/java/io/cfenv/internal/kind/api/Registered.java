package io.cfenv.internal.kind.api;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An interface with {@code @RegisterRestClient}, as Quarkus' build found it. */
record Registered(String fullName, String simpleName, String configKey) {
    /** Null on a line whose build lists none, such as 3.15. */
    static @Nullable List<Registered> all(ClassLoader loader) {
        try {
            Object builder = Class.forName("io.quarkus.runtime.generated.RestClientConfigBuilder", true, loader)
                    .getConstructor()
                    .newInstance();
            List<Registered> all = new ArrayList<>();
            for (Object client :
                    (List<?>) builder.getClass().getMethod("getRestClients").invoke(builder)) {
                all.add(new Registered(
                        text(client, "getFullName"), text(client, "getSimpleName"), text(client, "getConfigKey")));
            }
            return all;
        } catch (ReflectiveOperationException | LinkageError otherLine) {
            return null;
        }
    }

    /** Empty where the annotation has none. */
    String baseUri(ClassLoader loader) {
        try {
            for (Annotation annotation : Class.forName(fullName, false, loader).getAnnotations()) {
                if (annotation.annotationType().getSimpleName().equals("RegisterRestClient")) {
                    return String.valueOf(
                            annotation.annotationType().getMethod("baseUri").invoke(annotation));
                }
            }
            return "";
        } catch (ReflectiveOperationException | LinkageError unreadable) {
            return "";
        }
    }

    private static String text(Object client, String getter) throws ReflectiveOperationException {
        return Objects.toString(client.getClass().getMethod(getter).invoke(client), "");
    }
}
