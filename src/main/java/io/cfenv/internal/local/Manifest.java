package io.cfenv.internal.local;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Bytes;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Reads manifest.yml. A class of its own, so that SnakeYAML loads only when there is one. It stops at the node tree:
 * no object is constructed, and {@code 007} or {@code no} stay the names they are.
 */
final class Manifest {
    private Manifest() {}

    /** The first application's name, else a top-level one. A {@code ((variable))} is no name yet. */
    static @Nullable String name(Path file) throws IOException {
        Node top = firstDocument(file);
        String name = member(top, "applications") instanceof SequenceNode applications
                        && !applications.getValue().isEmpty()
                ? nameOf(applications.getValue().get(0))
                : null;
        name = name == null ? nameOf(top) : name;
        if (name != null && name.indexOf('\uFFFD') >= 0) {
            throw new CfEnvException(file + ": the name is not valid UTF-8; save the file as UTF-8");
        }
        return name == null || name.contains("((") ? null : name;
    }

    private static @Nullable String nameOf(@Nullable Node application) {
        return member(application, "name") instanceof ScalarNode name
                        && !name.getTag().equals(Tag.NULL)
                ? name.getValue()
                : null;
    }

    private static @Nullable Node member(@Nullable Node node, String name) {
        return member(node, name, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Follows {@code <<} itself: the versions of SnakeYAML that older runtimes bring do not merge nodes. */
    private static @Nullable Node member(@Nullable Node node, String name, Set<Node> seen) {
        List<Node> merged = new ArrayList<>();
        if (node instanceof MappingNode mapping && seen.add(mapping)) {
            for (NodeTuple member : mapping.getValue()) {
                Node value = member.getValueNode();
                if (member.getKeyNode() instanceof ScalarNode key
                        && key.getValue().equals(name)) {
                    return value;
                }
                if (member.getKeyNode().getTag().equals(Tag.MERGE)) {
                    merged.addAll(value instanceof SequenceNode several ? several.getValue() : List.of(value));
                }
            }
        }
        for (Node other : merged) {
            Node found = member(other, name, seen);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static @Nullable Node firstDocument(Path file) throws IOException {
        // A legacy code page in a comment should not cost the name.
        String text = Bytes.decodeLeniently(Bytes.read(file, file.toString()));
        try {
            Iterator<Node> documents =
                    new Yaml().composeAll(new StringReader(text)).iterator();
            return documents.hasNext() ? documents.next() : null;
        } catch (RuntimeException e) {
            // SnakeYAML's message quotes the line, and a manifest's env block holds secrets.
            String line = e instanceof MarkedYAMLException marked && marked.getProblemMark() != null
                    ? ", line " + (marked.getProblemMark().getLine() + 1)
                    : "";
            throw new CfEnvException(file + line + ": malformed YAML");
        }
    }
}
