package io.cfenv.it;

import io.cfenv.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Real MySQL or MariaDB on loopback, with TLS and the database "shop". The user "app" needs its password, and "client"
 * the client certificate too.
 */
final class MySqlServer implements AutoCloseable {
    private static final String USERS = """
            create database shop;
            create user app identified by '<password>';
            create user client identified by '<password>' require x509;
            grant all on shop.* to app, client;
            """;

    private final Running running;

    private MySqlServer(Object program, List<String> own, Path folder, String sql, String... options) {
        int port = Running.freePort();
        Path script = Fixtures.write(
                folder.resolve("init" + port + ".sql"),
                (USERS + sql).replace("<password>", Postgres.PASSWORD.replace("\\", "\\\\")));
        running = new Command(
                        program,
                        own,
                        "--bind-address=127.0.0.1",
                        "--port=" + port,
                        "--socket=" + folder.resolve(port + ".sock"),
                        "--init-file=" + script,
                        "--ssl-ca=" + folder.resolve("ca.pem"),
                        "--ssl-cert=" + folder.resolve("server.pem"),
                        "--ssl-key=" + folder.resolve("server.key"),
                        List.of(options))
                .in(folder)
                .start(port)
                .awaitLog("ready for connections");
    }

    /**
     * @param folder holds the files of {@code Certificates.writeForServer}
     * @param sql more to run at the start, a statement a line, with {@code <password>} for the password
     */
    static MySqlServer mysql(Path folder, String sql, String... options) {
        Path program = Conda.program("mysqld");
        List<String> own = common(
                folder.resolve("mysql"),
                "--innodb-redo-log-capacity=8M",
                "--mysqlx=OFF",
                "--skip-log-bin",
                "--performance-schema=OFF");
        new Command(program, own, "--initialize-insecure").succeed();
        return new MySqlServer(program, own, folder, sql, options);
    }

    static MySqlServer mariadb(Path folder, String sql, String... options) {
        List<String> own = common(folder.resolve("mariadb"), "--innodb-log-file-size=8M");
        new Command("mariadb-install-db", own, "--skip-test-db").succeed();
        return new MySqlServer("/usr/sbin/mariadbd", own, folder, sql, options);
    }

    private static List<String> common(Path data, String... more) {
        return Stream.concat(
                        Stream.of(
                                "--no-defaults",
                                "--datadir=" + data,
                                "--user=" + System.getProperty("user.name"),
                                "--innodb-flush-log-at-trx-commit=0",
                                "--innodb-doublewrite=0"),
                        Stream.of(more))
                .toList();
    }

    int port() {
        return running.port();
    }

    @Override
    public void close() {
        running.close();
    }
}
