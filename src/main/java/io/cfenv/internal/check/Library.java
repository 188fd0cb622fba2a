package io.cfenv.internal.check;

import io.cfenv.internal.data.NativeImage;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** A client library that the application may have. It is called by reflection, so that nothing of ours depends on it. */
public final class Library {
    private final Attempt attempt;
    private final String jar;

    public Library(Attempt attempt, String jar) {
        this.attempt = attempt;
        this.jar = jar;
    }

    /**
     * Runs a login, and gives null or why it was not tried.
     *
     * @param explain gives null for what is not the kind's own
     */
    public @Nullable String logIn(Step login, Function<Thrown, @Nullable Failure> explain) throws Failure {
        if (NativeImage.isRunning()) {
            // It keeps some methods and not others, so a client could be opened and never closed.
            return "a native image cannot call " + jar;
        }
        return attempt.<@Nullable String>withLibrary(
                () -> {
                    try {
                        login.run();
                        return null;
                    } catch (ReflectiveOperationException | LinkageError e) {
                        return whyNotCalled(e);
                    }
                },
                cause -> {
                    Thrown thrown = new Thrown(cause);
                    Failure known = explain.apply(thrown);
                    return known != null ? known : general(thrown);
                });
    }

    private String whyNotCalled(Throwable problem) throws InvocationTargetException {
        Thrown thrown = new Thrown(problem);
        if (problem instanceof ClassNotFoundException) {
            return "that takes " + jar + ", in the application or in --drivers";
        }
        if (thrown.has("ClassNotFoundException")) {
            return jar + " lacks a jar that it needs, in the application or in --drivers";
        }
        if (problem instanceof InvocationTargetException itsOwn && !thrown.has("LinkageError")) {
            throw itsOwn;
        }
        return "this version of " + jar + " cannot be called";
    }

    private Failure general(Thrown thrown) {
        if (thrown.has("SSLHandshakeException")) {
            return new Failure(
                    Failure.TLS,
                    "the client's own handshake fails",
                    "Check the certificate of each server of the cluster, and the stores that the client is given.");
        }
        if (thrown.has("IOException") || thrown.has("TimeoutException")) {
            return Failure.thatMayPass(
                    Failure.LOGIN, "the server does not finish the login", "Check the server's log and its load.");
        }
        return new Failure(
                Failure.LOGIN,
                jar + " fails with " + thrown.name(),
                "Check the server's log, and the options in the binding and in " + attempt.setting("options") + ".");
    }

    /** For the library's own time-outs, which must end first so that it closes what it opened. */
    public int millis() {
        return (int) Math.min(Integer.MAX_VALUE, attempt.millisLeft() * 4 / 5 + 1);
    }

    /** The value that a runtime's client was given under a key with this end, which may be the application's own. */
    public String served(String end, String otherwise) {
        return attempt.target.client().entrySet().stream()
                .filter(key -> key.getKey().endsWith(end))
                .map(key -> key.getValue())
                .findFirst()
                .orElse(otherwise);
    }

    /** With the connection's certificates. Whether the name is checked is up to each client, as it is in the wiring. */
    public SSLContext tls() throws GeneralSecurityException {
        return attempt.tls(attempt.connection.mode()).asTheWiringGives();
    }

    public boolean has(String className) {
        return attempt.drivers().getResource(className.replace('.', '/') + ".class") != null;
    }

    /** Its calls are static ones. */
    public Ref type(String className) throws ClassNotFoundException {
        return new Ref(attempt.drivers().loadClass(className), null);
    }

    /** An object of an interface whose methods give nothing. Each passes its first argument on. */
    public Object callback(String interfaceName, Callback body) throws ClassNotFoundException {
        Class<?> type = attempt.drivers().loadClass(interfaceName);
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(body, arguments);
            }
            body.accept(Ref.to(arguments[0]));
            return null;
        });
    }

    /** Calls to a library. */
    public interface Step {
        void run() throws ReflectiveOperationException, GeneralSecurityException, IOException;
    }

    /** What a library calls back. */
    public interface Callback {
        void accept(Ref argument) throws ReflectiveOperationException;
    }

    /** An object or a class of the library's. As an argument it stands for that object. */
    public static final class Ref {
        public static final Ref NULL = to(null);

        private final Class<?> type;
        private final @Nullable Object value;

        private Ref(Class<?> type, @Nullable Object value) {
            this.type = type;
            this.value = value;
        }

        static Ref to(@Nullable Object value) {
            return new Ref(value == null ? Void.class : value.getClass(), value);
        }

        public @Nullable Object value() {
            return value;
        }

        public Ref create(Object... arguments) throws ReflectiveOperationException {
            @Nullable Object[] values = values(arguments);
            for (Constructor<?> constructor : type.getConstructors()) {
                if (fit(constructor.getParameterTypes(), values)) {
                    return to(constructor.newInstance(values));
                }
            }
            throw new NoSuchMethodException();
        }

        public Ref call(String name, Object... arguments) throws ReflectiveOperationException {
            @Nullable Object[] values = values(arguments);
            // The object's own class may be hidden, and then only a type above it can be called.
            List<Class<?>> types = new ArrayList<>(List.of(type));
            for (int i = 0; i < types.size(); i++) {
                for (Method method : types.get(i).getMethods()) {
                    if (method.getName().equals(name)
                            && Modifier.isPublic(method.getDeclaringClass().getModifiers())
                            && fit(method.getParameterTypes(), values)) {
                        return to(method.invoke(value, values));
                    }
                }
                types.addAll(List.of(types.get(i).getInterfaces()));
                if (types.get(i).getSuperclass() != null) {
                    types.add(types.get(i).getSuperclass());
                }
            }
            throw new NoSuchMethodException();
        }

        private static @Nullable Object[] values(Object[] arguments) {
            @Nullable Object[] values = new Object[arguments.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = arguments[i] instanceof Ref ref ? ref.value : arguments[i];
            }
            return values;
        }

        private static boolean fit(Class<?>[] parameters, @Nullable Object[] values) {
            boolean fit = parameters.length == values.length;
            for (int i = 0; fit && i < values.length; i++) {
                fit = values[i] == null
                        || MethodType.methodType(parameters[i])
                                .wrap()
                                .returnType()
                                .isInstance(values[i]);
            }
            return fit;
        }
    }

    /** What a library threw, with its causes. Its messages may quote a secret, and are never shown. */
    public static final class Thrown {
        private final List<Throwable> all = new ArrayList<>();

        Thrown(Throwable first) {
            all.add(first);
            for (int i = 0; i < all.size() && i < 100; i++) {
                if (all.get(i).getCause() != null) {
                    all.add(all.get(i).getCause());
                }
                all.addAll(List.of(all.get(i).getSuppressed()));
            }
        }

        /** By the simple name of a class or of one above it. */
        public boolean has(String name) {
            return find(name) != null;
        }

        /** What a chain of getters gives on such an exception; empty where there is none. */
        public String read(String name, String... getters) {
            try {
                Ref ref = Ref.to(find(name));
                for (String getter : getters) {
                    ref = ref.call(getter);
                }
                return Objects.toString(ref.value, "");
            } catch (ReflectiveOperationException none) {
                return "";
            }
        }

        private @Nullable Throwable find(String name) {
            for (Throwable each : all) {
                for (Class<?> type = each.getClass(); type != null; type = type.getSuperclass()) {
                    if (type.getSimpleName().equals(name)) {
                        return each;
                    }
                }
            }
            return null;
        }

        private String name() {
            return all.stream()
                    .map(each -> each.getClass().getSimpleName())
                    .filter(name -> !name.equals("InvocationTargetException") && !name.equals("ExecutionException"))
                    .findFirst()
                    .orElse("an error");
        }
    }
}
