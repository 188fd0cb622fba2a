package io.cfenv.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.CfEnvException;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.data.AtomicFile;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.kind.jdbc.JdbcConnection;
import io.cfenv.internal.kind.jdbc.JdbcKind;
import io.cfenv.internal.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Properties;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** server.xml cannot see an application's config sources, so its datasources get the bindings as variables. */
@Command(
        name = "liberty",
        description = "Writes the databases as variables for server.xml. Run it before the server starts.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class LibertyCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "SERVER_DIR", description = "The folder that holds server.xml.")
    private Path server;

    @Override
    public Integer call() {
        if (!Files.isRegularFile(server.resolve("server.xml"))) {
            throw new CfEnvException(
                    server + " has no server.xml; give the server's folder, such as usr/servers/defaultServer");
        }
        Snapshot app = main.read(main::say);
        Path file = server.resolve("variables").resolve("cfenv.properties");
        try {
            Properties variables = variables(app, emptyCertificateFolder());
            if (!variables.containsKey("cf.jdbc.url") && hasDatabase(app)) {
                main.say("cf.jdbc.url is left unset although a database is bound, so server.xml keeps its default;"
                        + " see the lines above, or set " + Settings.serviceKey(JdbcKind.KIND));
            }
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            variables.store(content, "Written by cfenv liberty, which replaces this file each time.");
            Files.createDirectories(server.resolve("variables"));
            AtomicFile.replace(file, content.toByteArray(), false);
            main.out.println(
                    "Wrote " + file + " with " + Messages.show(new TreeSet<>(variables.stringPropertyNames())));
        } catch (IOException e) {
            throw new CfEnvException(file + " cannot be written: " + Messages.reason(e));
        }
        return 0;
    }

    private static boolean hasDatabase(Snapshot app) {
        return app.bindings().named().stream()
                .anyMatch(binding -> JdbcKind.KIND.equals(
                        app.catalog().recognitionOf(binding).kind()));
    }

    /** The key of a binding that is gone must not stay behind. */
    private TlsFiles emptyCertificateFolder() throws IOException {
        Path folder = server.resolve("cfenv-certificates");
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> old = Files.newDirectoryStream(folder, "*.{pem,p12,pk8}")) {
                for (Path file : old) {
                    Files.delete(file);
                }
            }
        }
        return new TlsFiles(folder);
    }

    private Properties variables(Snapshot app, TlsFiles files) {
        Properties variables = new Properties();
        String off = app.catalog().offSwitch(JdbcKind.KIND);
        if (off != null) {
            main.say("no database is written, as " + off);
            return variables;
        }
        app.catalog().candidates(JdbcKind.KIND, JdbcConnection.class).forEach((name, database) -> {
            // Liberty expands ${...} in a variable and has no escape for it; only a password can be shielded.
            String url = database.url(files);
            String username = database.getUsername().orElse("");
            if (url.contains("${") || username.contains("${")) {
                main.say("'" + Messages.show(name)
                        + "' is left out: Liberty would expand the ${ in its URL or user name");
                return;
            }
            boolean chosen = name.equals(app.catalog().chosen().get(JdbcKind.KIND));
            for (String prefix :
                    chosen ? List.of("cf.connections." + name, "cf.jdbc") : List.of("cf.connections." + name)) {
                variables.setProperty(prefix + ".url", url);
                variables.setProperty(prefix + ".username", username);
                variables.setProperty(
                        prefix + ".password",
                        database.getPassword().map(LibertyCommand::xor).orElse(""));
            }
        });
        return variables;
    }

    /** Liberty's encoding for passwords. It hides nothing, but it arrives exactly. */
    private static String xor(String password) {
        byte[] bytes = password.getBytes(UTF_8);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (bytes[i] ^ '_');
        }
        return "{xor}" + Base64.getEncoder().encodeToString(bytes);
    }
}
