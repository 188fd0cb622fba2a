package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Links and redirects behind the router. {@link QuarkusLineContract} asks the same of every Quarkus line. */
class RouterIT {
    @TempDir
    Path folder;

    private final int port = Running.freePort();

    private Running helidon(Path javaHome, String version) {
        return HelidonIT.command(javaHome, Applications.built("helidon", "-Dhelidon.version=" + version))
                .in(folder)
                .with(Platform.variables(port))
                .start(port)
                .awaitLog("Server started");
    }

    private Running quarkus(Map<String, String> variables, String... options) {
        return Applications.quarkus("quarkus", folder, port, variables, options).awaitLog(QuarkusIT.READY);
    }

    private static void assertFollowsTheRouter(Running started) {
        try (Running app = started) {
            Router router = new Router(app);
            router.assertLinksFollowTheRouter();
            router.assertAClientChoosesNothing();
            router.assertOnlyTheOriginChanges();
        }
    }

    @Test
    void onHelidon3() {
        assertFollowsTheRouter(helidon(Path.of(System.getProperty("java.home")), "3.2.3"));
    }

    @Test
    @Tag("full")
    void onHelidon4() throws IOException {
        assertFollowsTheRouter(helidon(Helidon4IT.recentJava(), "4.2.0"));
    }

    @Test
    void onQuarkus() {
        assertFollowsTheRouter(quarkus(Platform.variables(port)));
    }

    @Test
    @Tag("full")
    void onQuarkusWithResteasyClassic() {
        Path target = Applications.built("quarkus-lines", "-Dline.rest=quarkus-resteasy");
        assertFollowsTheRouter(Command.java("-jar", target.resolve("quarkus-app/quarkus-run.jar"))
                .in(folder)
                .with(Platform.variables(port))
                .start(port)
                .awaitLog(QuarkusIT.READY));
    }

    @Test
    void offThePlatformTheHeaderIsIgnored() {
        Path file = Fixtures.write(folder.resolve("local.json"), Fixtures.services(Platform.API));
        try (Running app = quarkus(Map.of("CFENV_VCAP_FILE", file.toString(), "OWN_PORT", Integer.toString(port)))) {
            new Router(app).assertTheHeaderIsIgnored();
            assertThat(app.log()).doesNotContain("behind the router");
        }
    }

    @Test
    void theApplicationsOwnProxySettingsDecide() {
        try (Running app = quarkus(
                Platform.variables(port),
                "-Dquarkus.http.proxy.proxy-address-forwarding=true",
                "-Dquarkus.http.proxy.allow-forwarded=true")) {
            new Router(app).assertTheHeaderIsIgnored();
            assertThat(app.log()).contains("the application sets quarkus.http.proxy.proxy-address-forwarding");
        }
    }
}
