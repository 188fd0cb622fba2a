package io.cfenv.it;

import io.cfenv.connection.Connection;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PemTrustOptions;
import java.util.concurrent.TimeUnit;

/** What the trials with a client of Vert.x share. */
final class VertxClients {
    private VertxClients() {}

    static void giveCertificates(Connection connection, NetClientOptions options) {
        connection
                .getCaCertificate()
                .ifPresent(ca -> options.setTrustOptions(new PemTrustOptions().addCertValue(Buffer.buffer(ca))));
        connection
                .getClientKey()
                .ifPresent(key -> options.setKeyCertOptions(new PemKeyCertOptions()
                        .setKeyValue(Buffer.buffer(key))
                        .setCertValue(
                                Buffer.buffer(connection.getClientCertificate().orElseThrow()))));
    }

    static <T> T await(Future<T> future, int seconds) throws Exception {
        return future.toCompletionStage().toCompletableFuture().get(seconds, TimeUnit.SECONDS);
    }
}
