package io.cfenv.internal.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Bytes;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.LocatedValue;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.NamedText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads SERVICE_BINDING_ROOT: a folder for each binding, and in it a file for each key. */
final class BindingFolders {
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, List<Map<String, @Nullable Object>>> byLabel = new LinkedHashMap<>();
    private final String origin;
    private long size;

    private BindingFolders(String origin) {
        this.origin = origin;
    }

    static Delivery read(Path workingDirectory, String root) {
        BindingFolders reader = new BindingFolders("SERVICE_BINDING_ROOT (" + root + ")");
        try {
            return reader.read(workingDirectory.resolve(root));
        } catch (IOException | InvalidPathException | DirectoryIteratorException e) {
            String file = e instanceof AccessDeniedException denied ? " at " + denied.getFile() : "";
            throw new CfEnvException(reader.origin + " cannot be read" + file + ": " + Messages.reason(e));
        }
    }

    private Delivery read(Path root) throws IOException {
        if (Files.notExists(root)) {
            return Delivery.NONE;
        }
        if (Files.isRegularFile(root)) {
            throw new CfEnvException(origin + " is a file; expected a folder with a folder for each binding");
        }
        for (Map.Entry<String, Path> folder : folders(root).entrySet()) {
            add(folder.getKey(), folder.getValue(), null);
        }
        if (byLabel.isEmpty() && entries(root).keySet().stream().anyMatch(name -> !name.startsWith("."))) {
            warnings.add(
                    origin + " gives no binding. It must hold a folder for each binding, and that a file for each key;"
                            + " point it at the folder just above those of the bindings.");
        }
        LocatedValue services = new LocatedValue(new NamedText(origin, ""), 0, Fields.copyOf(byLabel));
        return new Delivery(origin, null, Delivery.checkServices(services), warnings);
    }

    /** A folder at the top with no file is a service, and holds a folder for each of its instances. */
    private void add(String name, Path folder, @Nullable String service) throws IOException {
        String place = service == null ? name : service + "/" + name;
        Map<String, String> files = files(place, folder);
        Map<String, Path> inner = folders(folder);
        if (files.isEmpty() && service == null && !inner.isEmpty()) {
            for (Map.Entry<String, Path> instance : inner.entrySet()) {
                add(instance.getKey(), instance.getValue(), name);
            }
            return;
        }
        if (files.isEmpty() || !inner.isEmpty()) {
            warnings.add(origin + ": "
                    + Messages.show(
                            files.isEmpty()
                                    ? place
                                    : place + "/" + inner.keySet().iterator().next())
                    + "/ is not read. A binding is a folder of files, at the top or in a folder for its service.");
        }
        if (!files.isEmpty()) {
            Map<String, @Nullable Object> binding =
                    BindingFiles.toBinding(origin, name, Objects.toString(service, "user-provided"), files, warnings);
            byLabel.computeIfAbsent(String.valueOf(binding.get("label")), label -> new ArrayList<>())
                    .add(binding);
        }
    }

    /** Whether a root holds anything that would be read. */
    static boolean hasFolders(Path workingDirectory, String root) {
        try {
            return !folders(workingDirectory.resolve(root)).isEmpty();
        } catch (IOException | InvalidPathException | DirectoryIteratorException none) {
            return false;
        }
    }

    private static Map<String, Path> folders(Path parent) throws IOException {
        Map<String, Path> folders = entries(parent);
        folders.entrySet().removeIf(entry -> entry.getKey().startsWith(".") || !Files.isDirectory(entry.getValue()));
        return folders;
    }

    private Map<String, String> files(String binding, Path folder) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        for (Map.Entry<String, Path> file : entries(folder).entrySet()) {
            String key = file.getKey();
            if (Files.isRegularFile(file.getValue()) && (!key.startsWith(".") || key.equals(".metadata"))) {
                byte[] bytes = Bytes.read(file.getValue(), origin);
                size += bytes.length;
                NamedText.checkSize(size, origin);
                String text = text(bytes);
                if (text == null) {
                    warnings.add(origin + ": " + Messages.show(binding + "/" + key)
                            + " is not UTF-8 text, so it has no key. Read it as a file, or save it as UTF-8.");
                } else {
                    files.put(key, text);
                }
            }
        }
        return files;
    }

    /** Values are raw, so only a byte-order mark may say that one is not UTF-8. */
    private static @Nullable String text(byte[] bytes) {
        boolean marked = bytes.length >= 2 && bytes[0] < 0 && bytes[0] + bytes[1] == -3 && bytes[1] < 0;
        String text = Bytes.strictly(bytes, marked ? StandardCharsets.UTF_16 : UTF_8);
        return text != null && text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** By name, because the order of a listing is arbitrary. */
    private static Map<String, Path> entries(Path folder) throws IOException {
        Map<String, Path> entries = new TreeMap<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path entry : listing) {
                // The URI keeps the name's bytes, which toString() loses under LANG=C.
                String path = entry.toUri().getPath();
                int end = path.endsWith("/") ? path.length() - 1 : path.length();
                entries.put(path.substring(path.lastIndexOf('/', end - 1) + 1, end), entry);
            }
        }
        return entries;
    }
}
