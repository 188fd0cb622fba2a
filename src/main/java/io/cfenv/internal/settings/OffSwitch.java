package io.cfenv.internal.settings;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The three ways to turn auto-configuration off. */
public final class OffSwitch {
    private OffSwitch() {}

    /** What turns a kind off, in words, or null where nothing does. */
    public static @Nullable String find(String kind, Settings settings, Path folder) {
        String setting = settings.offSwitch(kind);
        Path file = folder.resolve("cloudfoundry.json");
        if (setting != null || !Files.exists(file)) {
            return setting;
        }
        try {
            Fields content = Json.readObject(file);
            Boolean on = content.get("cfAutoconfig") == null ? Boolean.TRUE : Parse.truth(content.text("cfAutoconfig"));
            if (on == null) {
                throw new CfEnvException(file + ": cfAutoconfig must be true or false");
            }
            return on ? null : "cfAutoconfig is false in cloudfoundry.json";
        } catch (IOException e) {
            throw new CfEnvException(file + " cannot be read: " + Messages.reason(e));
        }
    }
}
