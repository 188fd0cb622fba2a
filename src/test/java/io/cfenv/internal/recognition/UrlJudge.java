package io.cfenv.internal.recognition;

import com.mongodb.ConnectionString;
import com.mysql.cj.conf.ConnectionUrl;
import com.rabbitmq.client.ConnectionFactory;
import java.lang.reflect.Method;
import java.net.URI;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oracle.net.resolver.EZConnectResolver;

/** Asks each driver's own parser where a URL leads. */
enum UrlJudge {
    POSTGRES("jdbc:postgresql://") {
        @Override
        Place read(String url) {
            Properties read = org.postgresql.Driver.parseURL(url, null);
            return new Place(read.get("PGHOST") + ":" + read.get("PGPORT"), read.getProperty("PGDBNAME"));
        }
    },
    MYSQL("jdbc:mysql://") {
        @Override
        Place read(String url) {
            ConnectionUrl read = ConnectionUrl.getConnectionUrlInstance(url, null);
            return new Place(
                    read.getHostsList().stream()
                            .map(host -> host.getHostPortPair())
                            .collect(Collectors.joining(",")),
                    read.getMainHost().getDatabase());
        }
    },
    MARIADB("jdbc:mariadb://") {
        @Override
        Place read(String url) throws Exception {
            org.mariadb.jdbc.Configuration read = org.mariadb.jdbc.Configuration.parse(url);
            return new Place(
                    read.addresses().stream()
                            .map(host -> host.host + ":" + host.port)
                            .collect(Collectors.joining(",")),
                    read.database());
        }
    },
    SQLSERVER("jdbc:sqlserver://") {
        @Override
        Place read(String url) throws Exception {
            Map<String, String> read = new HashMap<>();
            for (DriverPropertyInfo each : DriverManager.getDriver(url).getPropertyInfo(url, new Properties())) {
                read.put(each.name, each.value);
            }
            return new Place(read.get("serverName") + ":" + read.get("portNumber"), read.get("databaseName"));
        }
    },
    ORACLE("jdbc:oracle:thin:@//") {
        @Override
        Place read(String url) throws Exception {
            Map<?, ?> parts = (Map<?, ?>) call("oracle.jdbc.driver.PhysicalConnection", "parseUrl", url);
            String descriptor = EZConnectResolver.newInstance((String) parts.get("database"))
                    .getResolvedUrl();
            Matcher read = Pattern.compile(".*?\\(HOST=(.*?)\\)\\(PORT=(.*?)\\).*\\(SERVICE_NAME=(.*?)\\).*")
                    .matcher(descriptor);
            if (!read.matches()) {
                throw new IllegalArgumentException("The driver finds no address in " + descriptor);
            }
            return new Place(read.group(1) + ":" + read.group(2), read.group(3));
        }
    },
    DB2("jdbc:db2://") {
        @Override
        Place read(String url) throws Exception {
            String driver = "com.ibm.db2.jcc.DB2Driver";
            StringTokenizer words = new StringTokenizer(url, "/:=; \t\n\r\f", true);
            call(driver, "tokenizeProtocol", url, words);
            // The driver skips the two slashes itself.
            words.nextToken(":/");
            words.nextToken();
            return new Place(
                    call(driver, "tokenizeServerName", words.nextToken(), words, url) + ":"
                            + call(driver, "tokenizeOptionalPortNumber", words, url),
                    (String) call(driver, "tokenizeDatabase", words, url));
        }
    },
    MONGODB(null) {
        @Override
        Place read(String url) {
            ConnectionString read = new ConnectionString(url);
            return new Place(String.join(",", read.getHosts()), read.getDatabase());
        }
    },
    AMQP(null) {
        @Override
        Place read(String url) throws Exception {
            ConnectionFactory read = new ConnectionFactory();
            read.setUri(url);
            return new Place(read.getHost() + ":" + read.getPort(), read.getVirtualHost());
        }
    },
    /** Jedis and Vert.x take their URIs apart with the JDK's class. */
    REDIS(null) {
        @Override
        Place read(String url) throws Exception {
            URI read = new URI(url);
            return new Place(read.getHost() + ":" + read.getPort(), null);
        }
    },
    HTTPS(null) {
        @Override
        Place read(String url) throws Exception {
            return REDIS.read(url);
        }
    };

    /** How its JDBC URLs begin, or null where it has none. */
    final String jdbcStart;

    UrlJudge(String jdbcStart) {
        this.jdbcStart = jdbcStart;
    }

    abstract Place read(String url) throws Exception;

    String scheme() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Oracle and IBM keep their parsers private. */
    private static Object call(String type, String name, Object... arguments) throws Exception {
        Method method = Stream.of(Class.forName(type).getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        return method.invoke(null, arguments);
    }

    record Place(String hosts, String database) {}
}
