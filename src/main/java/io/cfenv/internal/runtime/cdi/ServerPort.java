package io.cfenv.internal.runtime.cdi;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.runtime.source.QuarkusPhase;
import io.cfenv.internal.wiring.HttpPort;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.lang.management.ManagementFactory;
import java.util.OptionalInt;
import javax.management.JMException;
import javax.management.ObjectName;
import org.eclipse.microprofile.config.ConfigProvider;

/** The HTTP port that the runtime chose itself. */
final class ServerPort {
    private ServerPort() {}

    static OptionalInt find() {
        ClassPath classPath = Assembly.ofCaller().classPath();
        if (classPath.hasClass(HttpPort.QUARKUS)) {
            return configured(
                    QuarkusPhase.isTest() ? "quarkus.http.test-port" : "quarkus.http.port", OptionalInt.of(8080));
        }
        if (classPath.hasClass(HttpPort.HELIDON)) {
            return configured("server.port", OptionalInt.of(7001));
        }
        if (RuntimeFamily.isWildFly()) {
            int offset = Integer.getInteger("jboss.socket.binding.port-offset", 0);
            return OptionalInt.of(Integer.getInteger("jboss.http.port", 8080) + offset);
        }
        return RuntimeFamily.isLiberty() ? ofLiberty() : configured("payara.instance.http.port", OptionalInt.empty());
    }

    private static OptionalInt configured(String key, OptionalInt fallback) {
        return ConfigProvider.getConfig()
                .getOptionalValue(key, Integer.class)
                .map(OptionalInt::of)
                .orElse(fallback);
    }

    /** No config key holds the port of server.xml, but Liberty publishes it through JMX. */
    private static OptionalInt ofLiberty() {
        try {
            ObjectName endpoint = new ObjectName("WebSphere:feature=channelfw,type=endpoint,name=defaultHttpEndpoint");
            return OptionalInt.of(
                    (Integer) ManagementFactory.getPlatformMBeanServer().getAttribute(endpoint, "Port"));
        } catch (JMException notListeningYet) {
            return OptionalInt.of(9080);
        }
    }
}
