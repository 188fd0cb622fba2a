package io.cfenv.internal.kind.mongodb;

import static io.cfenv.internal.connection.Field.CA;
import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.USERNAME;
import static io.cfenv.internal.kind.mongodb.MongoKind.AUTH_SOURCE;
import static io.cfenv.internal.kind.mongodb.MongoKind.DATABASE;
import static io.cfenv.internal.kind.mongodb.MongoKind.REPLICA_SET;
import static io.cfenv.internal.kind.mongodb.MongoKind.SRV;

import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.UserAndPassword;
import io.cfenv.internal.report.Statement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** MongoDB. Its drivers take credentials in the URI and refuse a badly encoded one, so they are encoded anew. */
final class MongoConnection extends BasicConnection implements Connection.MongoDb {
    private static final List<String> SWITCHES = List.of("tls", "ssl");
    private static final List<String> LOOSENERS = List.of(
            "tlsinsecure", "tlsallowinvalidhostnames", "tlsallowinvalidcertificates", "sslinvalidhostnameallowed");

    /** Whether DNS lists its servers. */
    private final boolean byName;

    private final List<String> options = new ArrayList<>();

    MongoConnection(BindingFields fields) {
        super("mongodb", fields.tls().material());
        Uri uri = fields.uri().parsed();
        Value database = fields.path(DATABASE);
        // The path is also where the user is looked up, so a URI with none must not gain one.
        // The driver would take a plus sign for a space.
        String path = uri != null
                ? uri.path().replace("+", "%2B")
                : database.isPresent() ? "/" + Percent.encode(database.word(), "") : "";
        for (String option : fields.uri().query().replaceFirst("^\\?", "").split("&", -1)) {
            if (!option.isEmpty()) {
                options.add(option);
            }
        }
        if (uri == null) {
            set("replicaSet", fields.text(REPLICA_SET));
            set("authSource", fields.text(AUTH_SOURCE));
        }
        Value srv = fields.uri()
                .written()
                .onlyIf(fields.uri().scheme().endsWith("+srv"))
                .or(fields.flag(SRV).onlyIf(uri == null));
        // A name to look up in DNS cannot stand for the address that a setting gives.
        this.byName = srv.isPresent() && !fields.hosts().setting().isPresent();
        secure(fields, srv.as(true).onlyIf(!Parse.isNo(fields.uri().options().text(SWITCHES))));
        Value hosts = fields.hosts().main();
        // DNS gives the ports too, and the driver refuses one here.
        hosts = byName && uri == null ? hosts.as(List.of(Uri.hostOf(hosts.list().get(0)))) : hosts;
        locate(hosts, byName ? -1 : 27017);
        setWithoutKey(USERNAME, fields.login().username());
        setWithoutKey(PASSWORD, fields.login().password());
        String start = (byName ? "mongodb+srv://" : "mongodb://")
                + UserAndPassword.userInfo(origin(USERNAME), origin(PASSWORD))
                + String.join(",", hosts.list());
        for (Map.Entry<String, String> option : fields.takeDriverOptions().entrySet()) {
            set(option.getKey(), option.getValue());
        }
        setDerivedKey(
                "uri",
                start + (options.isEmpty() ? path : (path.isEmpty() ? "/" : path) + "?" + String.join("&", options)));
        setKey(DATABASE, database);
    }

    private void secure(BindingFields fields, Value bySrv) {
        secure(fields.tls().verifiedOrNone(bySrv));
        boolean driverKnows = Parse.isYes(fields.uri().options().text(SWITCHES)) || (bySrv.isPresent() && byName);
        if (tls().isPresent() || fields.tls().setting().isPresent()) {
            remove(LOOSENERS);
        }
        if (fields.tls().asked().mode().isOn()
                || fields.tls().setting().isPresent()
                || (mode().isOn() && !driverKnows)) {
            remove(SWITCHES);
            set("tls", Boolean.toString(mode().isOn()));
        }
        if (mode().isOn() && mode() != TlsMode.VERIFY_FULL) {
            set("tlsAllowInvalidHostnames", "true");
        }
        if (!tls().isPresent() && fields.uri().options().text("tlscafile", "sslcacerts") != null) {
            fields.problems()
                    .add(
                            Statement.of(
                                    "ca-is-a-file",
                                    "its URI names a CA file, which the Java driver ignores. Give the CA as PEM text"),
                            CA);
        }
    }

    private void remove(List<String> names) {
        for (Iterator<String> all = options.iterator(); all.hasNext(); ) {
            String option = all.next();
            if (names.contains(
                    option.substring(0, Parse.indexOfAny(option, "=", 0)).toLowerCase(Locale.ROOT))) {
                all.remove();
            }
        }
    }

    private void set(String name, @Nullable String value) {
        if (value != null) {
            remove(List.of(name.toLowerCase(Locale.ROOT)));
            options.add(Percent.encode(name, "") + "=" + Percent.encode(value, ""));
        }
    }

    @Override
    public String getUri() {
        return field("uri");
    }

    @Override
    public boolean learnsNodes() {
        return true;
    }
}
