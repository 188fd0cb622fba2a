package app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.opensearch.Version;
import org.opensearch.common.settings.Settings;
import org.opensearch.node.InternalSettingsPreparer;
import org.opensearch.node.Node;
import org.opensearch.node.NodeValidationException;
import org.opensearch.transport.Netty4Plugin;

/** One node on loopback, with its data in the working folder. The argument is the port. */
public final class Server extends Node {
    private Server(Settings settings) {
        super(
                InternalSettingsPreparer.prepareEnvironment(settings, Map.of(), null, () -> "test"),
                List.of(Netty4Plugin.class),
                true);
    }

    public static void main(String[] arguments) throws NodeValidationException, InterruptedException {
        new Server(Settings.builder()
                        .put("path.home", Path.of("").toAbsolutePath().toString())
                        .put("network.host", "127.0.0.1")
                        .put("http.port", arguments[0])
                        .put("transport.port", 0)
                        .put("discovery.type", "single-node")
                        .put("cluster.routing.allocation.disk.threshold_enabled", false)
                        .build())
                .start();
        System.out.println("Started " + Version.CURRENT);
        Thread.currentThread().join();
    }
}
