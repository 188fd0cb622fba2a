package io.cfenv.internal;

import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.kind.api.ApiKind;
import io.cfenv.internal.kind.cassandra.CassandraKind;
import io.cfenv.internal.kind.genai.GenAiKind;
import io.cfenv.internal.kind.jdbc.JdbcKind;
import io.cfenv.internal.kind.kafka.KafkaKind;
import io.cfenv.internal.kind.mongodb.MongoKind;
import io.cfenv.internal.kind.oidc.OidcKind;
import io.cfenv.internal.kind.opensearch.OpenSearchKind;
import io.cfenv.internal.kind.otlp.OtlpKind;
import io.cfenv.internal.kind.rabbitmq.RabbitKind;
import io.cfenv.internal.kind.redis.RedisKind;
import io.cfenv.internal.kind.s3.S3Kind;
import io.cfenv.internal.kind.smtp.SmtpKind;
import io.cfenv.internal.kind.vault.VaultKind;
import io.cfenv.internal.recognition.identify.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The registry of kinds. It is handed down from here, and no code below knows which there are. */
public final class Kinds {
    /** Every product. Where two look equally likely, a warning names the earlier. */
    public static final List<Kind> ALL = inOrder(
            JdbcKind.engines(),
            new RedisKind(),
            new MongoKind(),
            new RabbitKind(),
            new S3Kind(),
            new OidcKind(),
            new KafkaKind(),
            new OpenSearchKind(),
            new CassandraKind(),
            new SmtpKind(),
            new OtlpKind(),
            new VaultKind(),
            new GenAiKind(),
            new ApiKind());

    /** The first product of each kind. */
    public static final List<Kind> EACH_ONCE = eachOnce();

    private Kinds() {}

    /** So that the place of a line above decides nothing that a trait says. */
    private static List<Kind> inOrder(List<Kind> engines, Kind... others) {
        List<Kind> listed = new ArrayList<>(engines);
        listed.addAll(List.of(others));
        List<Kind> ordered = new ArrayList<>();
        for (Kind kind : listed) {
            int at = ordered.size();
            while (at > 0 && rank(ordered.get(at - 1)) > rank(kind)) {
                at--;
            }
            ordered.add(at, kind);
        }
        return List.copyOf(ordered);
    }

    private static int rank(Kind kind) {
        return kind.has(Trait.LAST_RESORT) ? 3 : kind.has(Trait.YIELDS) ? 2 : kind.has(Trait.ALSO_A_VENDOR) ? 1 : 0;
    }

    private static List<Kind> eachOnce() {
        Map<String, Kind> first = new LinkedHashMap<>();
        for (Kind kind : ALL) {
            first.putIfAbsent(kind.kind(), kind);
        }
        return List.copyOf(first.values());
    }

    /** Null for a kind that only a recognizer knows. */
    static @Nullable Kind named(String name) {
        for (Kind kind : EACH_ONCE) {
            if (kind.kind().equals(name)) {
                return kind;
            }
        }
        return null;
    }

    /** Whether an extension is there that reads its keys before the config is finished. */
    public static boolean hasEarlyClientOn(ClassPath classPath) {
        for (Kind kind : EACH_ONCE) {
            if (kind.has(Trait.READ_EARLY) && kind.hasClientOn(classPath)) {
                return true;
            }
        }
        return false;
    }
}
