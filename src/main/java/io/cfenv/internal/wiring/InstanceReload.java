package io.cfenv.internal.wiring;

import static io.cfenv.internal.wiring.InstanceCertificate.CERTIFICATE;
import static io.cfenv.internal.wiring.InstanceCertificate.NAME;
import static io.cfenv.internal.wiring.InstanceCertificate.PREFIX;
import static io.cfenv.internal.wiring.InstanceCertificate.REGISTRY;

import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What follows from reloading the instance's certificate: most clients never hear of it, and REST clients log it. */
final class InstanceReload {
    /** It came in Quarkus 3.20.1. */
    private static final String REST_LISTENER = "io.quarkus.rest.client.reactive.CertificateUpdateEventListener";

    /** The extensions that have no such listener, by their keys as variables. */
    private static final String NEVER_TOLD =
            "(QUARKUS_(OIDC|REDIS|MONGODB|MAILER|OTEL|MESSAGING)|KAFKA|MP_MESSAGING)_.*";

    private InstanceReload() {}

    static void warnOfClientsThatMissIt(List<String> naming, Map<String, String> served, AutoConfiguration app) {
        // A variable is listed in two spellings.
        Map<String, String> stale = new TreeMap<>();
        boolean rest = false;
        for (String key : naming) {
            String variable = Settings.toVariable(key);
            boolean oldRest = variable.startsWith("QUARKUS_REST_CLIENT_") && !app.hasClass(REST_LISTENER);
            boolean sendsIt =
                    !served.containsKey(key) || served.containsKey(REGISTRY + served.get(key) + "." + CERTIFICATE);
            if (sendsIt && (oldRest || variable.matches(NEVER_TOLD))) {
                stale.put(variable, key);
                rest |= oldRest;
            }
        }
        if (!stale.isEmpty()) {
            app.warn(Statement.of(
                    "instance-certificate-expires",
                    "Quarkus does not reload {} for the clients that name it in {}, so their new connections fail a day after the start, when the certificate ends. Restart the application more often than that, or use a certificate that lasts.{text}",
                    NAME,
                    List.copyOf(stale.values()),
                    rest ? " REST clients reload it from Quarkus 3.20.1." : ""));
        }
    }

    /** The listener logs each reload, changed or not. Its errors still show. */
    static void quieten(AutoConfiguration app) {
        if (app.hasClass(REST_LISTENER) && !reloadsAnother(app) && !hasOwnLevel(app)) {
            app.record(Outcome.configured(
                    "",
                    Statement.of("reloads-not-logged", "Reloads of {} are logged only where they fail", NAME),
                    Map.of(level(REST_LISTENER), "WARN")));
        }
    }

    /** The same logger tells of the application's own TLS configurations. */
    private static boolean reloadsAnother(AutoConfiguration app) {
        for (String key : app.names()) {
            String variable = Settings.toVariable(key);
            if (variable.matches("QUARKUS_TLS_(.*_)?RELOAD_PERIOD")
                    && !variable.startsWith(Settings.toVariable(PREFIX))
                    && app.view().value(key) != null) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasOwnLevel(AutoConfiguration app) {
        for (String category = REST_LISTENER;
                !category.isEmpty();
                category = category.substring(0, Math.max(0, category.lastIndexOf('.')))) {
            if (app.own().key(List.of(level(category)), "inherit") != null) {
                return true;
            }
        }
        String root = app.view().value("quarkus.log.level");
        return root != null && !root.equalsIgnoreCase("INFO");
    }

    private static String level(String category) {
        return "quarkus.log.category.\"" + category + "\".level";
    }
}
