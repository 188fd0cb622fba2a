package io.cfenv.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.CfEnvException;
import io.cfenv.internal.Snapshot;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point, and the options that all commands share. */
@Command(
        name = "cfenv",
        description = "Shows what an application sees of its Cloud Foundry bindings.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            KeysCommand.class,
            GetCommand.class,
            ExplainCommand.class,
            CheckCommand.class,
            LibertyCommand.class
        },
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {
            "0:Success",
            "1:No such key, explain found a problem, or a check failed",
            "2:Wrong usage",
            "3:Malformed input, or a file that cannot be read or written"
        })
public final class Main {
    static final int NOT_FINE = 1;
    static final int BAD_INPUT = 3;

    final PrintWriter out;
    final PrintWriter err;

    private final Map<String, String> environment;

    @Option(
            names = "--file",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "Read this file, in any form that cfenv.vcap-file takes, instead of the environment.")
    private @Nullable String file;

    private Main(Map<String, String> environment, Writer out, Writer err) {
        this.environment = environment;
        this.out = new PrintWriter(out);
        this.err = new PrintWriter(err);
    }

    public static void main(String[] arguments) {
        // A driver's own log may quote what a server said.
        System.setProperty("mariadb.logging.disable", "true");
        java.util.logging.LogManager.getLogManager().reset();
        // Not the locale's charset: under LANG=C that would damage a password.
        System.exit(run(
                System.getenv(),
                new OutputStreamWriter(System.out, UTF_8),
                new OutputStreamWriter(System.err, UTF_8),
                arguments));
    }

    static int run(Map<String, String> environment, Writer out, Writer err, String... arguments) {
        Main main = new Main(environment, out, err);
        int exit = new CommandLine(main)
                .setOut(main.out)
                .setErr(main.err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    // Only our own messages are known to hold no secret.
                    main.say(
                            e instanceof CfEnvException
                                    ? e.getMessage()
                                    : "failed with " + e.getClass().getName());
                    return BAD_INPUT;
                })
                .execute(arguments);
        main.out.flush();
        main.err.flush();
        return exit;
    }

    void say(@Nullable String message) {
        err.println("cfenv: " + message);
    }

    Snapshot read(Consumer<String> warnings) {
        return Reading.of(environment, file, warnings);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "cfenv " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
