package io.cfenv.internal.cli;

import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.data.Messages;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "get", description = "Prints one value exactly, unmasked and with no newline added.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class GetCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "KEY", description = "Such as vcap.services.db.credentials.password.")
    private String key;

    @Override
    public Integer call() {
        String value = new PlainKeys(main.read(main::say), main::say).get(key);
        if (value == null) {
            main.say("there is no key " + Messages.show(key) + "; list them with keys");
            return Main.NOT_FINE;
        }
        if (TlsFiles.TEMPORARY.areNamedIn(value)) {
            main.say("the certificate files in this URL are removed when this command ends");
        }
        main.out.print(value);
        return 0;
    }
}
