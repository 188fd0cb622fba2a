package io.cfenv.internal.runtime.cdi;

import io.cfenv.CfEnvException;
import io.cfenv.Credentials;
import io.cfenv.Service;
import io.cfenv.connection.Connection;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.AfterDeploymentValidation;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.enterprise.inject.spi.ProcessBeanAttributes;
import jakarta.enterprise.inject.spi.ProcessInjectionPoint;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;

/** Injects connections on every container but Quarkus', which runs no portable extension. */
public class PortableConnections implements Extension {
    private final ConnectionBeans beans = new ConnectionBeans();

    /** Called by the container. */
    public PortableConnections() {}

    void own(@Observes ProcessBeanAttributes<? extends Connection> event) {
        beans.yieldTo(
                event.getBeanAttributes().getTypes().stream()
                        .map(Type::getTypeName)
                        .toList(),
                names(event.getBeanAttributes().getQualifiers()));
    }

    void connection(@Observes ProcessInjectionPoint<?, ? extends Connection> event) {
        note(event.getInjectionPoint());
    }

    void service(@Observes ProcessInjectionPoint<?, Service> event) {
        note(event.getInjectionPoint());
    }

    void credentials(@Observes ProcessInjectionPoint<?, Credentials> event) {
        note(event.getInjectionPoint());
    }

    private void note(InjectionPoint point) {
        if (point.getType() instanceof Class<?> type && !point.isDelegate()) {
            beans.note(ConnectionBeans.wanted(point, type), names(point.getQualifiers()));
        }
    }

    private static List<String> names(Set<Annotation> qualifiers) {
        return qualifiers.stream()
                .map(qualifier -> qualifier.annotationType().getName())
                .toList();
    }

    void add(@Observes AfterBeanDiscovery event) {
        add(event, beans.named, new ConnectionBeans.AnyName());
        add(event, beans.byDefault, Default.Literal.INSTANCE);
    }

    private static void add(AfterBeanDiscovery event, Set<Class<?>> types, Annotation qualifier) {
        event.addBean()
                .id(PortableConnections.class.getName() + "#"
                        + qualifier.annotationType().getName())
                .types(Set.<Type>copyOf(types))
                .qualifiers(qualifier, Any.Literal.INSTANCE)
                .produceWith(ConnectionBeans::produce);
    }

    void check(@Observes AfterDeploymentValidation event) {
        List<Wanted> ours = beans.ours();
        try {
            if (!ours.isEmpty()) {
                Wanted.insistOn(ours, Producers.application());
            }
        } catch (CfEnvException missing) {
            event.addDeploymentProblem(missing);
        }
    }
}
