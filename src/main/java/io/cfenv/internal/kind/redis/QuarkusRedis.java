package io.cfenv.internal.kind.redis;

import static io.cfenv.internal.kind.redis.RedisKind.MODE;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.QuarkusClients;
import io.cfenv.internal.wiring.QuarkusTls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** quarkus-redis-client. */
final class QuarkusRedis extends QuarkusClients<RedisConnection> {
    QuarkusRedis(AutoConfiguration app) {
        super(app, RedisConnection.class, "quarkus.redis.", "hosts", "hosts[0]");
    }

    @Override
    protected @Nullable String missing() {
        return unless(RedisKind.QUARKUS, "Redis");
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return client.keys("hosts");
    }

    @Override
    protected List<String> ownWiringKeys(Client client) {
        return client.keys("hosts-provider-name");
    }

    @Override
    protected Map<String, String> keys(Client client, RedisConnection redis) {
        String password = redis.getPassword().orElse("");
        if (redis.getMode().equals("sentinel")
                && redis.sentinelPassword != null
                && !password.equals(redis.sentinelPassword)) {
            throw new CfEnvException("its sentinels have a password of their own, which Quarkus' client cannot send");
        }
        // The client's errors quote the URI, so the password stays out of it unless the user's name forces it in.
        String user = Percent.encode(redis.getUsername().orElse(""), "");
        String login = user.contains("%") ? user + ":" + Percent.encode(password, "") + "@" : "";
        String tail = redis.database + (user.isEmpty() || !login.isEmpty() ? "" : "?user=" + user);
        List<String> hosts = new ArrayList<>();
        for (String address :
                redis.getMode().equals("standalone") ? redis.getAddresses().subList(0, 1) : redis.getAddresses()) {
            hosts.add((redis.isTls() ? "rediss://" : "redis://") + login + address + tail);
        }
        String prefix = client.prefix();
        Map<String, String> keys = new LinkedHashMap<>();
        app.putList(keys, prefix + "hosts", hosts);
        keys.put(prefix + "password", password);
        keys.put(
                prefix + "client-type", app.own().choose(redis.origin(MODE), client.keys("client-type"), "standalone"));
        if (redis.getMasterName().isPresent()) {
            keys.put(prefix + "master-name", redis.getMasterName().get());
        }
        if (redis.mode() == TlsMode.VERIFY_FULL) {
            // Quarkus checks no host name unless told to.
            keys.put(prefix + "tls.hostname-verification-algorithm", "HTTPS");
            QuarkusTls.register(keys, prefix + "tls-configuration-name", redis);
        } else if (redis.isTls()) {
            checkLess(keys, prefix, redis);
        }
        return keys;
    }

    /** In the client's own keys, because through the TLS registry its name check cannot be turned off. */
    private static void checkLess(Map<String, String> keys, String prefix, RedisConnection redis) {
        keys.put(prefix + "tls-configuration-name", "");
        keys.put(prefix + "tls.hostname-verification-algorithm", "NONE");
        keys.put(prefix + "tls.trust-all", Boolean.toString(!redis.mode().verifies()));
        if (redis.mode().verifies()) {
            QuarkusTls.putPfx(keys, prefix + "tls.trust-certificate-pfx", redis.tls(), TlsFiles.Form.TRUST_STORE);
        }
        if (redis.tls().hasClientCertificate()) {
            QuarkusTls.putPfx(keys, prefix + "tls.key-certificate-pfx", redis.tls(), TlsFiles.Form.KEY_STORE);
        }
    }

    @Override
    protected DevService devService(Client client) {
        return new DevService(client.keys("devservices.enabled"), client.keys("hosts"), true);
    }

    @Override
    protected List<String> tlsKeys(Client client) {
        return both(addressKeys(client), client.keys("tls.enabled"));
    }

    @Override
    protected TlsMode tlsIn(String value, RedisConnection redis) {
        return value.strip().toLowerCase(Locale.ROOT).startsWith("rediss://")
                ? TlsMode.VERIFY_FULL
                : super.tlsIn(value, redis);
    }

    /** A RedisClientName annotation makes the client, and no key shows that. */
    @Override
    protected boolean isDeclaredBySetting(String name) {
        return app.settingOfClient("redis", name) != null;
    }
}
