package io.cfenv.internal.recognition;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Weighs what a connection did not read of its binding, for every kind alike. A broker that we have never seen then gets
 * a warning in place of a wrong connection.
 */
final class Leftovers {
    /** Plainly for another protocol, another role or another way in. Each is a word of a field's path, or begins one. */
    private static final List<String> ELSEWHERE = List.of(
            "dashboard",
            "admin",
            "manage",
            "mgmt",
            "console",
            "api",
            "ui",
            "web",
            "http",
            "rest",
            "doc",
            "help",
            "replica",
            "read",
            "ro",
            "standby",
            "secondary",
            "slave",
            "backup",
            "pool",
            "bouncer",
            "pgbouncer",
            "metric",
            "monitor",
            "prometheus",
            "grafana",
            "kibana",
            "log",
            "zk",
            "zookeeper",
            "schema",
            "registry",
            "connect",
            "stomp",
            "mqtt",
            "ws",
            "stream",
            "thrift",
            "jmx",
            "ssh",
            "imap",
            "pop",
            "token",
            "oauth",
            "private",
            "public",
            "internal",
            "external",
            "non",
            "plain",
            "ingest",
            "audit",
            "balance",
            "lb",
            "cli");

    private static final List<String> MODES = List.of("sentinel", "sentinels", "cluster", "clustered", "srv");
    private static final List<String> HOSTS = List.of(
            "host",
            "hosts",
            "hostname",
            "hostnames",
            "server",
            "servers",
            "addr",
            "address",
            "addresses",
            "endpoint",
            "endpoints",
            "node",
            "nodes",
            "broker",
            "brokers",
            "seeds",
            "uri",
            "uris",
            "url",
            "urls",
            "members");
    private static final List<String> SECRETS = List.of(
            "password", "passwd", "pass", "passphrase", "pwd", "pw", "secret", "token", "key", "apikey", "credential");
    private static final List<String> USERS = List.of("user", "username", "userid", "login", "uid", "principal");

    /** Past this many for one binding, another tells its reader nothing. */
    private static final int MAX_PROBLEMS = 50;

    /** As a message shows them, and with one path for all the items of a list. */
    final Set<String> unread = new LinkedHashSet<>();

    private final ServiceType type;
    private final BindingFields fields;
    private final BasicConnection connection;
    private final Set<String> named = new HashSet<>();

    Leftovers(ServiceType type, BindingFields fields, BasicConnection connection) {
        this.type = type;
        this.fields = fields;
        this.connection = connection;
        for (String option : fields.takeDriverOptions().keySet()) {
            fields.problems()
                    .add(fields.setting("options." + Messages.show(option))
                            + " is ignored: this kind has no such field or option.");
        }
        visit("", "", fields.binding().credentials(), false, false);
    }

    /** A field is settled where one above it was read or passed over. The general path has no indexes. */
    private void visit(String path, String general, @Nullable Object value, boolean read, boolean settled) {
        boolean isRead = read || fields.ledger.isRead(path);
        boolean isSettled = settled || isRead || fields.ledger.isPassedOver(path);
        if (value instanceof Fields object) {
            for (Map.Entry<String, @Nullable Object> member : object.entrySet()) {
                String step = path.isEmpty() ? member.getKey() : "." + member.getKey();
                visit(
                        Ledger.shortened(path + step),
                        Ledger.shortened(general + step),
                        member.getValue(),
                        isRead,
                        isSettled);
            }
        } else if (value instanceof List<?> items) {
            String anyItem = Ledger.shortened(general + "[]");
            for (int i = 0; i < items.size(); i++) {
                visit(Ledger.shortened(path + "[" + i + "]"), anyItem, items.get(i), isRead, isSettled);
            }
        } else if (value != null && !value.toString().isBlank()) {
            if (!isRead) {
                unread.add(Messages.show(general));
            }
            boolean aboutTls = !fields.tls().setting().isPresent()
                    && fields.problems().certain.size() < MAX_PROBLEMS
                    && UnusedTls.report(path, value.toString(), connection, fields.problems());
            if (!aboutTls && !isSettled && !type.isLastResort() && !Pem.mayBeIn(value)) {
                weigh(path, value.toString().strip());
            }
        }
    }

    private void weigh(String path, String text) {
        List<String> words = words(path);
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        String name = Spellings.normalise(path);
        boolean elsewhere = isElsewhere(words);
        if (Parse.truth(text) == null
                && (SECRETS.contains(last) || name.endsWith("password") || name.endsWith("secret"))) {
            name(
                    !connection.hasSecret(),
                    path,
                    "a secret, and the connection has none",
                    "options." + type.secretField());
        } else if (USERS.contains(last) || name.endsWith("username") || name.endsWith("loginname")) {
            name(
                    connection.lacksUser() && !(elsewhere && connection.hasSecret()),
                    path,
                    "a user, and the connection has none",
                    "options.username");
        } else if (elsewhere || fields.hosts().setting().isPresent()) {
            return;
        } else if (!Collections.disjoint(words, MODES) && isOtherMode(last, text)) {
            name(true, path, "another way to reach the servers", "address");
        } else if (last.equals("port") && isOwn(path)) {
            // Beside a port for TLS there is most often the plain one.
            name(
                    Parse.digits(text) > 0 && !fields.tls().port().isPresent() && !isUsedPort(Parse.digits(text)),
                    path,
                    "a port that is not used",
                    "address");
        } else if ((HOSTS.contains(last) || text.contains("://")) && isOwn(path)) {
            name(isOtherAddress(text), path, "an address that is not used", "address");
        }
    }

    /** One problem for each sort, as a list would give one for each item. */
    private void name(boolean isProblem, String path, String what, String part) {
        if (isProblem && named.add(what)) {
            fields.problems().add("its " + Messages.show(path) + " is not read, but looks like " + what, part);
        }
    }

    /** In lower case, from snake, kebab or camel case, and without indexes. */
    private static List<String> words(String path) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= path.length(); i++) {
            boolean letter = i < path.length() && Character.isLetter(path.charAt(i));
            if (!letter
                    || (i > 0 && Character.isUpperCase(path.charAt(i)) && Character.isLowerCase(path.charAt(i - 1)))) {
                if (i > start) {
                    words.add(path.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = letter ? i : i + 1;
            }
        }
        return words;
    }

    static boolean isElsewhere(String path) {
        return isElsewhere(words(path));
    }

    private static boolean isElsewhere(List<String> words) {
        for (String word : words) {
            for (String mark : ELSEWHERE) {
                if (word.equals(mark) || (mark.length() > 3 && word.startsWith(mark) && !word.equals("connection"))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether it stands in an object that the kind reads. Any other object describes something else. */
    private boolean isOwn(String path) {
        for (Spellings layer : fields.layers) {
            String parent = layer.path("");
            if (path.startsWith(parent)
                    && (path.indexOf('.', parent.length()) < 0
                            || layer.values().containsKey(Spellings.normalise(path.substring(parent.length()))))) {
                return true;
            }
        }
        return false;
    }

    private boolean isOtherMode(String last, String text) {
        if (!connection.origin("mode").isGuess()
                && (connection.origin("mode").isPresent()
                        || connection.address().list().size() > 1)) {
            return false;
        }
        return Parse.isYes(text)
                || (last.equals("port")
                        ? !isUsedPort(Parse.digits(text))
                        : (HOSTS.contains(last) || MODES.contains(last)) && isOtherAddress(text));
    }

    private boolean isUsedPort(int port) {
        for (String address : connection.address().list()) {
            if (Uri.portOf(address) == port) {
                return true;
            }
        }
        return false;
    }

    /** A URL of another protocol is for something else. So is one more of a web service, which has many. */
    private boolean isOtherAddress(String text) {
        List<String> used = connection.address().list();
        if (Uri.schemeOf(text) != null || Uri.isJdbc(text)) {
            return type.isOverHttp()
                    ? used.isEmpty() && text.startsWith("http")
                    : !used.isEmpty() && ServiceType.ofUri(List.of(type), text) != null && !mentions(text, used);
        }
        for (String part : text.split(",", -1)) {
            String host = Uri.hostOf(part.strip());
            // A number is most often the same server once more.
            boolean isName = Uri.isHosts(part.strip())
                    && host.contains(".")
                    && !Character.isDigit(host.charAt(host.length() - 1));
            if (isName && !mentions(part, used)) {
                return !used.isEmpty() || type.isOverHttp();
            }
        }
        return false;
    }

    private static boolean mentions(String text, List<String> addresses) {
        for (String address : addresses) {
            if (text.contains(Addresses.bareHost(address))) {
                return true;
            }
        }
        return false;
    }
}
