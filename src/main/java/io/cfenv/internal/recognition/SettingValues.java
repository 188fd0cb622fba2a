package io.cfenv.internal.recognition;

import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Bytes;
import io.cfenv.internal.data.FieldPath;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.identify.Product;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.settings.Corrections;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Checks the values of a binding's settings. A wrong one stops the start, since going on would ignore what the user said. */
final class SettingValues {
    private static final int PATHS_SHOWN = 60;

    private SettingValues() {}

    /** Each fields setting must name a credential. */
    static void checkPaths(Binding binding, Corrections corrections) {
        for (Map.Entry<String, String> field : corrections.fields().entrySet()) {
            Object found = FieldPath.find(binding.credentials(), field.getValue());
            if ((found == null || found.equals("")) && !binding.isUnresolved()) {
                // Its value is not shown: someone may have put the secret itself there.
                throw corrections.wrong(
                        "fields." + Messages.show(field.getKey()),
                        "the path of one of the binding's credentials: "
                                + Messages.show(FieldPath.leaves(binding.credentials(), PATHS_SHOWN)
                                        .keySet()));
            }
        }
    }

    static void checkAddressAndTls(Product type, Corrections corrections) {
        TlsMode.ofSetting(corrections);
        String address = corrections.get("address");
        for (String part : address == null ? new String[0] : address.split(",", -1)) {
            Uri url = type.has(Trait.OVER_HTTP) ? Uri.parse(part.strip(), null) : null;
            if (url == null ? !Uri.isHosts(part.strip()) : !url.scheme().startsWith("http") || url.userInfo() != null) {
                throw corrections.wrong(
                        "address",
                        type.has(Trait.OVER_HTTP)
                                ? "host:port, or an HTTP URL with no login"
                                : "host:port, or several with commas between them");
            }
        }
    }

    /** Puts a file's text in place of its path in the three options for certificates. A path in a binding is never read. */
    static void readCertificates(Binding binding, Corrections corrections) {
        for (Map.Entry<String, String> option : corrections.options().entrySet()) {
            String path = option.getValue().strip();
            if (List.of("ca", "clientcert", "clientkey").contains(Spellings.normalise(option.getKey()))
                    && !Pem.mayBeIn(path)
                    && FieldPath.find(binding.credentials(), path) == null) {
                option.setValue(read(path, "options." + option.getKey(), binding, corrections));
            }
        }
    }

    private static String read(String path, String part, Binding binding, Corrections corrections) {
        String cause = "the file holds no PEM text";
        try {
            String text = Bytes.readText(Path.of(path), corrections.setting(part));
            if (Pem.mayBeIn(text)) {
                return text;
            }
        } catch (IOException | InvalidPathException e) {
            // As in a binding, a path may stand for the field that has the file's name.
            if (binding.credentials().containsKey(path.substring(path.lastIndexOf('/') + 1))) {
                return path;
            }
            cause = e instanceof NoSuchFileException ? "there is no such file" : "the file cannot be read";
        }
        // The value is not shown: it may be a key that has lost its first line.
        throw corrections.wrong(part, "PEM text, the name of a field or the path of a PEM file, but " + cause);
    }
}
