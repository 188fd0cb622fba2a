package io.cfenv.internal.recognition.audit;

import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.identify.Product;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.Ledger;
import io.cfenv.internal.recognition.read.PathWords;
import io.cfenv.internal.report.Fix;
import io.cfenv.internal.report.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Weighs what a connection did not read of its binding, for every kind alike. A broker that we have never seen then gets
 * a warning in place of a wrong connection.
 */
public final class Leftovers {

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

    /** Past this many for one binding, another tells its reader nothing. */
    private static final int MAX_PROBLEMS = 50;

    /** A text is searched for this many of the hosts. Any further one must be a whole word of it. */
    private static final int SEARCHED_HOSTS = 16;

    /** As a message shows them, and with one path for all the items of a list. */
    private final Set<String> unread = new LinkedHashSet<>();

    private final Product type;
    private final BindingFields fields;
    private final BasicConnection connection;
    private final Set<String> named = new HashSet<>();
    private final UnusedTls unusedTls;
    private final List<String> used;
    private final Set<Integer> usedPorts = new HashSet<>();
    private final Set<String> usedHosts = new LinkedHashSet<>();

    /** The last path that was weighed, and what it says. */
    private String weighed = "";

    private List<String> words = List.of();
    private boolean namesASecret;
    private boolean namesAUser;
    private boolean elsewhere;
    private boolean namesAMode;

    public Leftovers(BindingFields fields, BasicConnection connection) {
        this.type = fields.product;
        this.fields = fields;
        this.connection = connection;
        this.unusedTls = new UnusedTls(connection, fields.problems());
        this.used = connection.address().list();
        for (String address : used) {
            usedPorts.add(Uri.portOf(address));
            usedHosts.add(Addresses.bareHost(address));
        }
        for (String option : fields.takeDriverOptions().keySet()) {
            fields.problems()
                    .add(Statement.of(
                            "unknown-option",
                            "{text} is ignored: this kind has no such field or option.",
                            fields.setting("options." + Messages.show(option))));
        }
        for (String name : fields.unusedPointers()) {
            fields.problems()
                    .add(Statement.of(
                            "unknown-field",
                            "{text} is ignored: this kind has no such field.",
                            fields.setting("fields." + Messages.show(name))));
        }
        if (!connection.mode().isOn()
                && fields.tls().inAddresses().isPresent()
                && !fields.tls().setting().isPresent()) {
            fields.problems()
                    .add(
                            Statement.of(
                                    "unread-tls", "its addresses ask for TLS, but the connection is in plain text"),
                            "tls");
        }
        visit("", "", fields.binding().credentials(), false, false);
    }

    public List<String> unread() {
        return List.copyOf(unread);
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
                    && !fields.ledger.isReplaced(path)
                    && fields.problems().certain().size() < MAX_PROBLEMS
                    && unusedTls.report(path, value.toString());
            if (!aboutTls && !isSettled && !type.has(Trait.LAST_RESORT) && !Pem.mayBeIn(value)) {
                weigh(path, general, value.toString().strip());
            }
        }
    }

    private void weigh(String path, String general, String text) {
        // The items of a list have the same words.
        if (!general.equals(weighed)) {
            weighed = general;
            words = PathWords.of(general);
            namesASecret = PathWords.namesASecret(words);
            namesAUser = PathWords.namesAUser(words);
            elsewhere = PathWords.isElsewhere(words);
            namesAMode = !Collections.disjoint(words, MODES);
        }
        String last = PathWords.last(words);
        if (Parse.truth(text) == null && namesASecret) {
            if (connection.hasSecret()) {
                return;
            }
            name(
                    true,
                    Statement.of(
                            "unread-secret",
                            "its {} is not read, but looks like a secret, and the connection has none",
                            path),
                    type.secret().setting(),
                    secretAt(path));
        } else if (namesAUser) {
            name(
                    connection.lacksUser() && !(elsewhere && connection.hasSecret()),
                    Statement.of(
                            "unread-user",
                            "its {} is not read, but looks like a user, and the connection has none",
                            path),
                    Field.USERNAME.setting(),
                    fields.problems().point(Field.USERNAME, path));
        } else if (elsewhere || fields.hosts().setting().isPresent()) {
            return;
        } else if (namesAMode && isOtherMode(last, text)) {
            name(
                    true,
                    Statement.of(
                            "unread-mode", "its {} is not read, but looks like another way to reach the servers", path),
                    "address");
        } else if (last.equals("port") && isOwn(path)) {
            // Beside a port that the binding states, another is for another protocol.
            name(
                    Parse.digits(text) > 0 && connection.hasPortByDefault() && !usedPorts.contains(Parse.digits(text)),
                    Statement.of("unread-port", "its {} is not read, but looks like a port that is not used", path),
                    "address",
                    fields.problems().point(Field.PORT, path));
        } else if ((HOSTS.contains(last) || text.contains("://")) && isOwn(path)) {
            // A URI says in full where to connect, so an address beside one is another way in.
            name(
                    !fields.uri().written().isPresent() && isOtherAddress(text),
                    Statement.of(
                            "unread-address", "its {} is not read, but looks like an address that is not used", path),
                    "address",
                    fields.problems().point(text.contains("://") ? Field.URI : Field.HOST, path));
        }
    }

    /** A fix for each secret that the kind looked for, the one that the path ends like first. */
    private Fix[] secretAt(String path) {
        List<Fix> fixes = new ArrayList<>(List.of(fields.problems().point(type.secret(), path)));
        for (Field field : fields.ledger.missing()) {
            if (field.role() == Field.Role.SECRET
                    && Spellings.normalise(path).endsWith(Spellings.normalise(field.key()))) {
                fixes.add(0, fields.problems().point(field, path));
            }
        }
        return fixes.toArray(new Fix[0]);
    }

    /** One problem for each code, as a list would give one for each item. */
    private void name(boolean isProblem, Statement what, String part, Fix... better) {
        if (isProblem && named.add(what.code())) {
            fields.problems().add(what, part, better);
        }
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
        if (!connection.topology().isGuess() && (connection.topology().isPresent() || used.size() > 1)) {
            return false;
        }
        return Parse.isYes(text)
                || (last.equals("port")
                        ? !usedPorts.contains(Parse.digits(text))
                        : (HOSTS.contains(last) || MODES.contains(last)) && isOtherAddress(text));
    }

    /** A URL of another protocol is for something else. So is one more of a web service, which has many. */
    private boolean isOtherAddress(String text) {
        if (Uri.schemeOf(text) != null || Uri.isJdbc(text)) {
            return type.has(Trait.OVER_HTTP)
                    ? used.isEmpty() && text.startsWith("http")
                    : !used.isEmpty() && type.owns(text) && !mentionsUsedHost(text);
        }
        for (String part : text.split(",", -1)) {
            String host = Uri.hostOf(part.strip());
            // A number is most often the same server once more.
            boolean isName = Uri.isHosts(part.strip())
                    && host.contains(".")
                    && !Character.isDigit(host.charAt(host.length() - 1));
            if (isName && !mentionsUsedHost(part)) {
                return !used.isEmpty() || type.has(Trait.OVER_HTTP);
            }
        }
        return false;
    }

    private boolean mentionsUsedHost(String text) {
        Iterator<String> hosts = usedHosts.iterator();
        for (int i = 0; i < SEARCHED_HOSTS && hosts.hasNext(); i++) {
            if (text.contains(hosts.next())) {
                return true;
            }
        }
        int start = 0;
        while (hosts.hasNext() && start < text.length()) {
            int end = Parse.indexOfAny(text, "/@:,;?=() ", start);
            if (usedHosts.contains(text.substring(start, end))) {
                return true;
            }
            start = end + 1;
        }
        return false;
    }
}
