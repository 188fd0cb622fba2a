package io.cfenv.internal.wiring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lets links, redirects and browser login say https, where the router ended TLS. Quarkus' own
 * {@code proxy-address-forwarding} is not used, since it also believes an address that the client sent.
 */
public final class BehindRouter {
    /** Served where the filters are to act. They may have been made earlier, in the build of a native image. */
    public static final String ACTIVE = "io.cfenv.internal.forwarded";

    public static final String RESTEASY_CLASSIC = "io.quarkus.resteasy.runtime.standalone.ResteasyStandaloneRecorder";

    private static final String QUARKUS_REST = "org.jboss.resteasy.reactive.server.core.CurrentRequestManager";
    private static final String QUARKUS_OIDC = "io.quarkus.oidc.runtime.OidcRecorder";
    private static final String FOLLOW = "links and redirects follow X-Forwarded-Proto";
    private static final String OIDC = "quarkus.oidc.";

    private static volatile boolean quarkusMadeTheFilter;

    private BehindRouter() {}

    /** Quarkus makes its providers before the run-time config, but leaves ours out if an Application lists its own. */
    public static void noteQuarkusFilter() {
        quarkusMadeTheFilter = true;
    }

    static void configure(AutoConfiguration app) {
        boolean quarkus = app.runtime() == RuntimeFamily.QUARKUS;
        boolean links = quarkus
                ? app.hasClass(QUARKUS_REST) || app.hasClass(RESTEASY_CLASSIC)
                : app.runtime() == RuntimeFamily.HELIDON && app.hasClass(HttpPort.HELIDON);
        Map<String, String> keys = new LinkedHashMap<>();
        if (quarkus && app.hasClass(QUARKUS_OIDC)) {
            secureBrowserLogin(app, keys);
        }
        List<String> effects = new ArrayList<>();
        if (!keys.isEmpty()) {
            effects.add("browser login uses https");
        }
        if (links) {
            effects.add(quarkus ? linksOnQuarkus(app) : FOLLOW);
            keys.put(ACTIVE, "true");
        }
        PlatformDefault router = new PlatformDefault(app, "forwarded", "The scheme behind the router");
        String ownProxy =
                quarkus ? "quarkus.http.proxy.proxy-address-forwarding" : "server.requested-uri-discovery.enabled";
        if (!keys.isEmpty() && router.applies(app.own().key(List.of(ownProxy), "false"))) {
            router.act(String.join(", and ", effects), keys);
        }
    }

    private static String linksOnQuarkus(AutoConfiguration app) {
        if (app.hasClass(RESTEASY_CLASSIC)) {
            // It makes a provider at its first use, so we cannot tell yet.
            return FOLLOW + ", unless an Application class overrides getClasses or getSingletons";
        }
        return quarkusMadeTheFilter
                ? FOLLOW
                : "links and redirects stay http, as Quarkus has not loaded our filter. It does so only where no Application class overrides getClasses or getSingletons";
    }

    /** Quarkus handles the issuer's callback before any JAX-RS filter runs, so a login needs its own keys. */
    private static void secureBrowserLogin(AutoConfiguration app, Map<String, String> keys) {
        for (String tenant : tenants(app)) {
            String type = app.view().value(tenant + "application-type");
            // A well-known provider, such as google, makes a web-app unless the type is given.
            if (type == null ? app.view().value(tenant + "provider") == null : type.equalsIgnoreCase("service")) {
                continue;
            }
            for (String name : List.of("force-redirect-https-scheme", "cookie-force-secure")) {
                String key = tenant + "authentication." + name;
                if (app.own().key(List.of(key), "false") == null) {
                    keys.put(key, "true");
                }
            }
        }
    }

    /** The prefixes of the tenants that may log a browser in. */
    private static Set<String> tenants(AutoConfiguration app) {
        Set<String> prefixes = new LinkedHashSet<>(List.of(OIDC));
        for (String name : app.names()) {
            // A variable's name is listed with dots for its hyphens.
            for (String end : List.of(".application-type", ".application.type", ".provider")) {
                if (name.startsWith(OIDC) && name.endsWith(end) && name.length() > OIDC.length() + end.length()) {
                    String tenant = name.substring(OIDC.length(), name.length() - end.length());
                    if (!tenant.equals("*") && (tenant.indexOf('.') < 0 || tenant.endsWith("\""))) {
                        prefixes.add(OIDC + tenant + ".");
                    }
                }
            }
        }
        return prefixes;
    }
}
