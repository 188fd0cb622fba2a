package io.cfenv.internal.local;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Bytes;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.Messages;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Finds the application's name in its project files. A broken file is a warning, because a name is optional. */
public final class ProjectName {
    private ProjectName() {}

    public static Optional<String> find(Path folder, Consumer<String> warnings) {
        for (String fileName : List.of("manifest.yml", "manifest.yaml", "package.json", "pom.xml")) {
            Path file = folder.resolve(fileName);
            try {
                String name = Files.isRegularFile(file) ? read(file, fileName) : null;
                if (name != null && !name.isBlank()) {
                    return Optional.of(name);
                }
            } catch (CfEnvException e) {
                warnings.accept("Ignoring " + e.getMessage());
            } catch (IOException e) {
                warnings.accept("Ignoring " + file + ": " + Messages.reason(e));
            } catch (LinkageError e) {
                warnings.accept(
                        "Ignoring " + file + ": it needs SnakeYAML, which is missing or does not fit (" + e + ")");
            } catch (XMLStreamException e) {
                int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
                warnings.accept("Ignoring " + file + ", line " + line + ": malformed XML");
            }
        }
        return Optional.empty();
    }

    private static @Nullable String read(Path file, String fileName) throws IOException, XMLStreamException {
        return switch (fileName) {
            case "package.json" -> Json.readObject(file).text("name");
            case "pom.xml" -> artifactId(file);
            default -> Manifest.name(file);
        };
    }

    private static @Nullable String artifactId(Path file) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // An artifactId is ASCII, so a legacy code page elsewhere in the file does no harm.
        String text = Bytes.decodeLeniently(Bytes.read(file, file.toString()));
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
        int depth = 0;
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement() && ++depth == 2 && xml.getLocalName().equals("artifactId")) {
                return xml.getElementText().strip();
            }
            if (xml.isEndElement()) {
                depth--;
            }
        }
        return null;
    }
}
