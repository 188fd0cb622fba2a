package io.cfenv.internal.runtime.cdi;

import io.cfenv.CfEnvException;
import io.cfenv.cdi.BoundService;
import io.cfenv.connection.Connection;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.enterprise.util.AnnotationLiteral;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans the two beans that have the types of connections: one for {@code @BoundService}, and one for no qualifier. A
 * producer cannot have them all. Each container's extension tells it what the application has.
 */
final class ConnectionBeans {
    /** The types of the bean for {@code @BoundService}. */
    final Set<Class<?>> named = new LinkedHashSet<>(List.of(Connection.class.getClasses()));
    /** The types of the other. Each is of one kind, and so has a default binding. */
    final Set<Class<?>> byDefault = new LinkedHashSet<>(named);

    private final Set<Wanted> points = new LinkedHashSet<>();

    ConnectionBeans() {
        named.add(Connection.class);
        byDefault.removeAll(List.of(Connection.Login.class, Connection.Server.class));
    }

    /** Ours gives up each type that a bean of the application's has, so that nothing is ambiguous. */
    synchronized void yieldTo(Collection<String> types, Collection<String> qualifiers) {
        if (qualifiers.contains(BoundService.class.getName())) {
            named.removeIf(type -> types.contains(type.getName()));
        }
        if (qualifiers.contains(Default.class.getName())) {
            byDefault.removeIf(type -> types.contains(type.getName()));
        }
    }

    /** A point with a further qualifier is for another bean than ours. */
    synchronized void note(Wanted point, Collection<String> qualifiers) {
        if (List.of(Any.class.getName(), (point.name() == null ? Default.class : BoundService.class).getName())
                .containsAll(qualifiers)) {
            points.add(point);
        }
    }

    /** The points that a start is to check. */
    synchronized List<Wanted> ours() {
        List<Wanted> ours = new ArrayList<>(points);
        ours.removeIf(point -> Connection.class.isAssignableFrom(point.type())
                && !(point.name() == null ? byDefault : named).contains(point.type()));
        return ours;
    }

    static Connection produce(Instance<Object> lookup) {
        InjectionPoint point = lookup.select(InjectionPoint.class).get();
        if (point == null || !(point.getType() instanceof Class<?> type) || !Connection.class.isAssignableFrom(type)) {
            throw new CfEnvException("A connection is given only for one of its types, such as Connection.Redis");
        }
        return wanted(point, type).connection();
    }

    static Wanted wanted(InjectionPoint point, Class<?> type) {
        Member member = point.getMember();
        return new Wanted(
                member == null
                        ? "A look-up"
                        : describe(
                                member.getDeclaringClass().getName(),
                                member instanceof Constructor ? null : member.getName()),
                type,
                nameIn(point));
    }

    /** @param member null for a constructor */
    static String describe(String owner, @Nullable String member) {
        return member == null ? "The constructor of " + owner : owner + "." + member;
    }

    static @Nullable String nameIn(InjectionPoint point) {
        for (Annotation qualifier : point.getQualifiers()) {
            if (qualifier instanceof BoundService bound) {
                return bound.value();
            }
        }
        return null;
    }

    /** The name is not binding. */
    @SuppressWarnings({"ClassExplicitlyAnnotation", "BadAnnotationImplementation"})
    static final class AnyName extends AnnotationLiteral<BoundService> implements BoundService {
        private static final long serialVersionUID = 1L;

        @Override
        public String value() {
            return "";
        }
    }
}
