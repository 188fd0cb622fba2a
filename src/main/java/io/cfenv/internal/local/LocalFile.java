package io.cfenv.internal.local;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Bytes;
import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.LocatedValue;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.NamedText;
import io.cfenv.internal.delivery.Delivery;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a local stand-in for the platform, telling its form by content. */
public final class LocalFile {
    static final String SERVICES = "VCAP_SERVICES";
    static final String APPLICATION = "VCAP_APPLICATION";

    private static final String CLASSPATH = "classpath:";
    private static final String SHAPES = ". Accepted: {\"application\":...,\"services\":...}; a VCAP_SERVICES value;"
            + " {\"VCAP_SERVICES\":...,\"VCAP_APPLICATION\":...}; the output of `cf env`, `cf service-key` or"
            + " `cf curl /v3/apps/GUID/env`; a .env file that sets VCAP_SERVICES or VCAP_APPLICATION";

    /** A comment line, or the fence of a pasted code block. JSON strings have no line breaks, so it is in none. */
    private static final Pattern REMARK =
            Pattern.compile("^[ \\t]*+(?://|#|```).*+", Pattern.MULTILINE | Pattern.UNIX_LINES);

    private static final Pattern JSON_START = Pattern.compile("\\s*+[{\\[]");

    private static final Pattern NEXT_OBJECT = Pattern.compile("[\\s\\uFEFF]*+\\{");

    /**
     * Windows PowerShell appends UTF-16 to any file, and other shells UTF-8. These are parts of VCAP_SERVICES and of a
     * service key's heading, as the other encoding reads them at an even and at an odd offset.
     */
    private static final List<String> OTHER_ENCODING = List.of(
            "V\0C\0A\0P\0_\0",
            "G\0e\0t\0t\0i\0n\0g\0",
            "\u4356\u5041\u535F",
            "\u4143\u5F50\u4553",
            "\u6547\u7474\u6E69",
            "\u7465\u6974\u676E");

    private LocalFile() {}

    public static Delivery read(String location, Path workingDirectory) {
        if (location.indexOf('{') >= 0 && location.indexOf('"') >= 0) {
            throw new CfEnvException("cfenv.vcap-file must be the path of a file, not its content");
        }
        String name = location;
        try {
            String resource = resourceName(location);
            if (resource != null) {
                return parse(name, Bytes.decode(resource(resource, location), name));
            }
            Path file = workingDirectory.resolve(location).toAbsolutePath();
            name = file.toString();
            return parse(name, Bytes.readText(file, name));
        } catch (NoSuchFileException e) {
            return Delivery.missing(name);
        } catch (IOException | InvalidPathException e) {
            throw new CfEnvException("The local VCAP file " + name + " cannot be read: " + Messages.reason(e));
        }
    }

    /** The resource that a location names; null where it names a file. */
    public static @Nullable String resourceName(String location) {
        if (!location.startsWith(CLASSPATH)) {
            return null;
        }
        String path = location.substring(CLASSPATH.length());
        return path.startsWith("/") ? path.substring(1) : path;
    }

    private static byte[] resource(String resource, String location) throws IOException {
        try (InputStream in = ClassPath.callerLoader().getResourceAsStream(resource)) {
            if (in == null) {
                throw new NoSuchFileException(location);
            }
            return Bytes.read(in, location);
        }
    }

    /** Reads text in any of the accepted forms. */
    public static Delivery parse(String name, String content) {
        NamedText.checkSize(content.length(), name);
        String text = clean(content);
        for (String garbled : OTHER_ENCODING) {
            if (text.contains(garbled)) {
                throw new NamedText(name, text)
                        .error(
                                text.indexOf(garbled),
                                "the file is ambiguous: more was appended in another encoding. Save it anew with > in place of >>");
            }
        }
        Copies copies = new Copies(name);
        try {
            String json = REMARK.matcher(text).replaceAll("");
            if (JSON_START.matcher(json).lookingAt()) {
                readJson(name, new NamedText(name, json), copies);
            } else {
                readText(name, new NamedText(name, text), copies);
            }
        } catch (CfEnvException e) {
            throw new CfEnvException(e.getMessage() + SHAPES);
        }
        return copies.settle();
    }

    private static void readJson(String name, NamedText source, Copies copies) {
        Matcher next = NEXT_OBJECT.matcher(source.text());
        int start = 0;
        while (true) {
            Json json = new Json(source, start);
            LocatedValue value = json.read(false);
            boolean more = next.region(json.end(), source.text().length()).lookingAt();
            if (!more) {
                json.requireEnd();
            }
            copies.add(source, start, fromJson(name, value));
            if (!more) {
                return;
            }
            start = next.end() - 1;
        }
    }

    private static void readText(String name, NamedText source, Copies copies) {
        if (ServiceKeyOutput.read(name, source, copies)) {
            if (CfEnvOutput.hasBindings(source.text())) {
                copies.warn("has the output of both `cf service-key` and `cf env`, and only the service keys are"
                        + " read. Keep only one.");
            }
            return;
        }
        Map<String, LocatedValue> variables = CfEnvOutput.hasHeading(source.text()) ? Map.of() : DotEnv.read(source);
        if (!variables.isEmpty()) {
            List<String> withheld =
                    variables.containsKey(SERVICES) ? List.of() : CfEnvOutput.whyNoBindings(name, source.text());
            copies.add(source, 0, input(name, variables.get(APPLICATION), variables.get(SERVICES), withheld));
        } else if (!CfEnvOutput.read(name, source, copies)) {
            throw new CfEnvException(name + ", line 1: found no VCAP_SERVICES or VCAP_APPLICATION");
        }
    }

    /** Reads a map in any of the JSON forms. */
    public static Delivery parse(String name, Map<String, ?> content) {
        return fromJson(name, new LocatedValue(new NamedText(name, ""), 0, Fields.copyOf(content)));
    }

    /** No valid JSON string holds a raw CR or ESC, so none of this can change a value. */
    private static String clean(String text) {
        String clean = text.replace("\r\n", "\n").replace('\r', '\n');
        if (clean.indexOf('\u001B') >= 0) {
            clean = clean.replaceAll("\u001B(?:\\[[0-9;?]*+[A-Za-z]|\\(B)", "");
        }
        // DOS tools end a file with Ctrl-Z.
        return clean.endsWith("\u001A") ? clean.substring(0, clean.length() - 1) : clean;
    }

    private static Delivery fromJson(String name, LocatedValue root) {
        Fields top = root.object("an object");
        if (top.containsKey("system_env_json") || top.containsKey("application_env_json")) {
            return input(
                    name,
                    root.get("application_env_json").get(APPLICATION),
                    root.get("system_env_json").get(SERVICES),
                    top.object("system_env_json").containsKey(SERVICES)
                            ? List.of()
                            : CfEnvOutput.whyNoBindings(
                                    name,
                                    String.join(
                                                    ":\n",
                                                    top.object("system_env_json")
                                                            .keySet()) + ":"));
        }
        if (top.containsKey(SERVICES) || top.containsKey(APPLICATION)) {
            return input(name, root.get(APPLICATION), root.get(SERVICES), List.of());
        }
        if (isPart(top, "application") || isPart(top, "services")) {
            return input(name, root.get("application"), root.get("services"), List.of());
        }
        if (top.size() == 1 && top.get("credentials") instanceof Fields credentials) {
            // `cf service-key --json` does not name the instance, so the file's name stands in.
            String instance = name.replaceFirst("^.*[/\\\\:]", "").replaceFirst("(?<=.)\\.\\w+$", "");
            return ServiceKeyOutput.asBindings(name, Map.of(instance, credentials));
        }
        Fields services = Delivery.checkServices(root);
        // Any object of lists would pass so far, such as the errors that `cf curl` prints.
        for (String label : services.keySet()) {
            for (int i = 0; i < services.list(label).size(); i++) {
                Fields binding = root.get(label).get(i).object("a binding object");
                if (!binding.containsKey("name")
                        && !binding.containsKey("label")
                        && !binding.containsKey("credentials")) {
                    throw root.get(label).get(i).wrong("a binding with a name, a label or credentials");
                }
            }
        }
        return new Delivery(name, null, services, List.of());
    }

    /** A list under such a key is the bindings of a label that happens to have that name. */
    private static boolean isPart(Fields top, String key) {
        return top.containsKey(key) && !(top.get(key) instanceof List);
    }

    static Delivery input(
            String name, @Nullable LocatedValue application, @Nullable LocatedValue services, List<String> warnings) {
        LocatedValue app = application == null ? null : application.unquoted();
        LocatedValue bound = services == null ? null : services.unquoted();
        return new Delivery(
                name,
                app == null || app.value() == null ? null : Delivery.checkApplication(app),
                bound == null || bound.value() == null ? null : Delivery.checkServices(bound),
                warnings);
    }
}
