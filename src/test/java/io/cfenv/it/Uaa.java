package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.data.JsonWriter;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Cloud Foundry's UAA, with clients named as XSUAA names them and a second zone that has the same client and key. */
final class Uaa extends Issuer {
    private static final String OWN = "sb-shop!t7";
    private static final String MACHINE = "grant_type=client_credentials";

    final String url;

    /** Where a browser may be sent back to. */
    final int applicationPort = Running.freePort();

    Uaa(Path folder) throws IOException {
        int port = Running.freePort();
        url = "http://localhost:" + port;
        Path war = Applications.copy(
                Downloads.unpacked("org.cloudfoundry.identity:cloudfoundry-identity-uaa:4.30.0:war"),
                folder.resolve("war"));
        // Its own Groovy does not run on Java 17.
        try (DirectoryStream<Path> old = Files.newDirectoryStream(war.resolve("WEB-INF/lib"), "groovy*.jar")) {
            for (Path jar : old) {
                Files.delete(jar);
            }
        }
        Files.copy(Downloads.file("org.codehaus.groovy:groovy:2.5.23:jar"), war.resolve("WEB-INF/lib/groovy.jar"));
        // Its SnakeYAML takes 25 seconds over the comments.
        Path defaults = war.resolve("WEB-INF/classes/uaa.yml");
        Fixtures.write(defaults, Files.readString(defaults).replaceAll("(?m)^ *#.*\\n", ""));
        Fixtures.write(
                folder.resolve("uaa.yml"),
                Files.readString(Applications.source("uaa").resolve("uaa.yml"))
                        .replace("BASE_URL", url)
                        .replace("SIGNING_KEY", Certificates.rsaKey("server").replace("\n", "\\n"))
                        .replace(
                                "CERTIFICATE_TEXT",
                                Certificates.certificate("server").replace("\n", "\\n")));
        server = Command.java(
                        "--add-opens=java.base/java.lang=ALL-UNNAMED",
                        "--add-opens=java.base/java.util=ALL-UNNAMED",
                        "-DUAA_CONFIG_PATH=" + folder,
                        "-Dspring.profiles.active=default,hsqldb",
                        "-Dtomcat.util.scan.StandardJarScanFilter.jarsToSkip=*.jar",
                        "-cp",
                        Applications.classPath("uaa"),
                        "app.Server",
                        port,
                        war)
                .in(folder)
                .start(port)
                .awaitLog("Started, available");
        assertThat(server.log()).contains("available: true");
        addClients();
    }

    private void addClients() {
        String admin = "Bearer " + token("setup", MACHINE).getString("access_token");
        post(
                url + "/identity-zones",
                "application/json",
                Fixtures.json("{'id':'two','subdomain':'two','name':'two'}"),
                "Authorization",
                admin);
        Map.of(OWN, "shop!t7.Read", "sb-caller!t8", "shop!t7.Read", "sb-other!t9", "other!t9.Read")
                .forEach((client, scope) -> post(
                        url + "/oauth/clients", "application/json", client(client, scope), "Authorization", admin));
        post(
                url + "/oauth/clients",
                "application/json",
                client(OWN, "shop!t7.Read"),
                "Authorization",
                admin,
                "X-Identity-Zone-Id",
                "two");
    }

    private String client(String id, String scope) {
        return JsonWriter.write(Map.of(
                "client_id", id,
                "client_secret", CLIENT_SECRET,
                "authorized_grant_types",
                        List.of("client_credentials", "password", "refresh_token", "authorization_code"),
                "scope", List.of("openid", scope),
                "authorities", List.of(scope),
                "autoapprove", true,
                "redirect_uri", List.of("https://127.0.0.1:" + applicationPort + "/**")));
    }

    private JsonObject token(String client, String form, String... headers) {
        return tokens(url + "/oauth/token", client, form, headers);
    }

    @Override
    Map<String, Object> binding() {
        return Map.of(
                "name",
                "uaa",
                "label",
                "xsuaa",
                "plan",
                "application",
                "credentials",
                Map.of("clientid", OWN, "clientsecret", CLIENT_SECRET, "xsappname", "shop!t7", "url", url));
    }

    @Override
    List<String> admitted() {
        return Stream.of(OWN, "sb-caller!t8")
                .map(client -> token(client, MACHINE).getString("access_token"))
                .toList();
    }

    @Override
    Map<String, String> strangers() {
        return Map.of(
                "another application's", token("sb-other!t9", MACHINE).getString("access_token"),
                "another zone's",
                        token(OWN, MACHINE, "Host", "two." + URI.create(url).getAuthority())
                                .getString("access_token"),
                "opaque", token(OWN, MACHINE + "&token_format=opaque").getString("access_token"));
    }

    @Override
    Map<String, String> roleless() {
        JsonObject user = token(OWN, "grant_type=password&username=ann&password=only-for-tests&response_type=id_token");
        return Map.of("refresh", user.getString("refresh_token"), "ID", user.getString("id_token"));
    }
}
