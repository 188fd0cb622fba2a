package probe;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.sql.Connection;
import java.sql.Statement;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import javax.sql.DataSource;

/** Work that still runs at SIGTERM. */
public final class Slow {
    private Slow() {}

    /** With {@code finish} it uses the database two seconds into the stop. The other ways never end. */
    public static String work(String how, Supplier<DataSource> database) {
        return RoundTrip.attempt(() -> {
            CountDownLatch stop = new CountDownLatch(1);
            Runtime.getRuntime().addShutdownHook(new Thread(stop::countDown));
            System.out.println("Slow work began");
            switch (how) {
                case "finish" -> {
                    stop.await();
                    Thread.sleep(2000);
                }
                case "query" -> {
                    try (Connection connection = database.get().getConnection();
                            Statement statement = connection.createStatement()) {
                        statement.execute("select pg_sleep(40)");
                    }
                }
                case "socket" -> {
                    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                            Socket socket = new Socket(silent.getInetAddress(), silent.getLocalPort())) {
                        socket.getInputStream().read();
                    }
                }
                default -> Thread.sleep(Long.MAX_VALUE);
            }
            return RoundTrip.jdbc(database, how);
        });
    }
}
