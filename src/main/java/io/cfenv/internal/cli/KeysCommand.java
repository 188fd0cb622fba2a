package io.cfenv.internal.cli;

import io.cfenv.internal.data.JsonWriter;
import io.cfenv.internal.data.Messages;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "keys", description = "Lists the config keys that an application would see.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class KeysCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(
            arity = "0..1",
            paramLabel = "PREFIX",
            defaultValue = "",
            description = "Only keys that begin with this.")
    private String prefix;

    @Option(names = "--show-secrets", description = "Do not mask credentials and what is derived from them.")
    private boolean showSecrets;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        PlainKeys keys = new PlainKeys(main.read(main::say), main::say);
        Map<String, String> shown = keys.listed();
        shown.keySet().removeIf(key -> !key.startsWith(prefix));
        shown.replaceAll((key, value) -> showSecrets || !keys.isSecret(key) ? value : "********");
        if (json) {
            main.out.print(JsonWriter.write(shown));
        } else {
            shown.forEach((key, value) -> main.out.println(oneLine(key + "=" + value)));
        }
        if (shown.isEmpty()) {
            main.say(
                    prefix.isEmpty()
                            ? "there are no keys; try explain"
                            : "no key begins with " + Messages.show(prefix));
        }
        return shown.isEmpty() && !prefix.isEmpty() ? Main.NOT_FINE : 0;
    }

    /** Control characters could forge a line or drive the terminal. */
    private static String oneLine(String text) {
        return text.replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t")
                .replaceAll("\\p{Cc}", "?");
    }
}
