package io.cfenv.internal.runtime.router;

import jakarta.ws.rs.container.ContainerRequestContext;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/**
 * Sets the scheme of the Vert.x request from which Quarkus REST makes every URI, and nothing else of it.
 *
 * <p>That takes private fields. JAX-RS' own {@code setRequestUri} is no way here: Quarkus then decodes the path once
 * more, so that {@code %2F} reaches another resource, and older lines lose the query and ignore it for a relative
 * {@code Location}.
 */
final class VertxScheme {
    private final Method context;
    private final Method serverRequest;
    private final Method unwrap;
    private final Class<?> vertxRequest;
    private final Method absoluteUriOfRequest;
    private final Field parser;
    private final Field scheme;
    private final Field absoluteUri;
    private final Field absoluteUriAfterReroute;

    VertxScheme() throws ReflectiveOperationException {
        context = Class.forName("org.jboss.resteasy.reactive.server.jaxrs.ContainerRequestContextImpl")
                .getMethod("getServerRequestContext");
        serverRequest = Class.forName("org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext")
                .getMethod("serverRequest");
        unwrap = Class.forName("org.jboss.resteasy.reactive.server.spi.ServerHttpRequest")
                .getMethod("unwrap", Class.class);
        vertxRequest = Class.forName("io.vertx.core.http.HttpServerRequest");
        absoluteUriOfRequest = vertxRequest.getMethod("absoluteURI");
        Class<?> wrapper = Class.forName("io.vertx.ext.web.impl.HttpServerRequestWrapper");
        parser = open(wrapper, "forwardedParser");
        absoluteUriAfterReroute = open(wrapper, "absoluteURI");
        Class<?> parsed = Class.forName("io.vertx.ext.web.impl.ForwardedParser");
        scheme = open(parsed, "scheme");
        absoluteUri = open(parsed, "absoluteURI");
    }

    private static Field open(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    void set(ContainerRequestContext jaxRs, String wanted) throws ReflectiveOperationException {
        Object request = unwrap.invoke(serverRequest.invoke(context.invoke(jaxRs)), vertxRequest);
        // Vert.x fills the fields when it is first asked, and would then overwrite ours.
        absoluteUriOfRequest.invoke(request);
        Object parsed = parser.get(request);
        String before = (String) scheme.get(parsed);
        if (absoluteUri.get(parsed) instanceof String uri && uri.startsWith(before + "://")) {
            absoluteUri.set(parsed, wanted + uri.substring(before.length()));
        }
        scheme.set(parsed, wanted);
        absoluteUriAfterReroute.set(request, null);
    }
}
