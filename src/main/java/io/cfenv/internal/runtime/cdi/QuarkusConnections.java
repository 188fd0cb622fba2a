package io.cfenv.internal.runtime.cdi;

import io.cfenv.Credentials;
import io.cfenv.Service;
import io.cfenv.cdi.BoundService;
import io.cfenv.connection.Connection;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.build.compatible.spi.BeanInfo;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.build.compatible.spi.InjectionPointInfo;
import jakarta.enterprise.inject.build.compatible.spi.ObserverInfo;
import jakarta.enterprise.inject.build.compatible.spi.Parameters;
import jakarta.enterprise.inject.build.compatible.spi.Registration;
import jakarta.enterprise.inject.build.compatible.spi.SkipIfPortableExtensionPresent;
import jakarta.enterprise.inject.build.compatible.spi.Synthesis;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticBeanBuilder;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticBeanCreator;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticComponents;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticObserver;
import jakarta.enterprise.inject.spi.EventContext;
import jakarta.enterprise.lang.model.AnnotationInfo;
import jakarta.enterprise.lang.model.declarations.DeclarationInfo;
import jakarta.enterprise.lang.model.declarations.MethodInfo;
import jakarta.enterprise.lang.model.declarations.ParameterInfo;
import jakarta.enterprise.lang.model.types.Type;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Injects connections on Quarkus. It runs in the build, which sees no binding, so it leaves a list for the start to check. */
@SkipIfPortableExtensionPresent(PortableConnections.class)
public final class QuarkusConnections implements BuildCompatibleExtension {
    private final ConnectionBeans beans = new ConnectionBeans();
    private final Map<String, Class<?>> injectable = new HashMap<>();
    private boolean used;

    /** Called by the container. */
    public QuarkusConnections() {
        beans.named.forEach(type -> injectable.put(type.getName(), type));
        List.of(Service.class, Credentials.class).forEach(type -> injectable.put(type.getName(), type));
    }

    @Registration(types = Object.class)
    public void see(BeanInfo bean) {
        if (bean.isSynthetic()) {
            return;
        }
        beans.yieldTo(bean.types().stream().map(QuarkusConnections::nameOf).toList(), names(bean.qualifiers()));
        for (InjectionPointInfo point : bean.injectionPoints()) {
            if (injectable.containsKey(nameOf(point.type()))
                    || names(point.qualifiers()).contains(BoundService.class.getName())) {
                note(point.declaration(), point.qualifiers());
            }
        }
    }

    /** An observer's further parameters are injected too. */
    @Registration(types = Object.class)
    public void seeObserver(ObserverInfo observer) {
        for (ParameterInfo parameter : observer.isSynthetic()
                ? List.<ParameterInfo>of()
                : observer.observerMethod().parameters()) {
            Type type = parameter.type();
            if (injectable.containsKey(nameOf(
                    type.isParameterizedType()
                            ? type.asParameterizedType().typeArguments().get(0)
                            : type))) {
                note(parameter, parameter.annotations());
            }
        }
    }

    private void note(DeclarationInfo point, Collection<AnnotationInfo> qualifiers) {
        used = true;
        // The declared type, since an Instance may stay empty.
        Class<?> type = injectable.get(nameOf(
                point.isField() ? point.asField().type() : point.asParameter().type()));
        if (type != null) {
            String name = qualifiers.stream()
                    .filter(qualifier -> qualifier.name().equals(BoundService.class.getName()))
                    .map(qualifier -> qualifier.value().asString())
                    .findFirst()
                    .orElse(null);
            beans.note(new Wanted(describe(point), type, name), names(qualifiers));
        }
    }

    private static String nameOf(Type type) {
        return type.isClass() ? type.asClass().declaration().name() : "";
    }

    private static List<String> names(Collection<AnnotationInfo> qualifiers) {
        return qualifiers.stream().map(AnnotationInfo::name).toList();
    }

    private static String describe(DeclarationInfo point) {
        if (point.isField()) {
            return ConnectionBeans.describe(
                    point.asField().declaringClass().name(), point.asField().name());
        }
        MethodInfo method = point.asParameter().declaringMethod();
        return ConnectionBeans.describe(method.declaringClass().name(), method.isConstructor() ? null : method.name());
    }

    @Synthesis
    public void add(SyntheticComponents components) {
        // Even a bean that Quarkus removes as unused has its types loaded at each start.
        if (!used) {
            return;
        }
        add(components, beans.named, new ConnectionBeans.AnyName());
        add(components, beans.byDefault, Default.Literal.INSTANCE);
        List<Wanted> ours = beans.ours();
        if (!ours.isEmpty()) {
            components
                    .addObserver(Startup.class)
                    .priority(0)
                    .withParam("points", ours.stream().map(Wanted::point).toArray(String[]::new))
                    .withParam("types", ours.stream().map(Wanted::type).toArray(Class<?>[]::new))
                    .withParam(
                            "names",
                            ours.stream()
                                    .map(point -> point.name() == null ? "" : "=" + point.name())
                                    .toArray(String[]::new))
                    .observeWith(AtStart.class);
        }
    }

    private static void add(SyntheticComponents components, Set<Class<?>> types, Annotation qualifier) {
        SyntheticBeanBuilder<Connection> bean =
                components.addBean(Connection.class).qualifier(qualifier).createWith(Creator.class);
        types.forEach(bean::type);
    }

    /** Called by the container. */
    public static final class Creator implements SyntheticBeanCreator<Connection> {
        @Override
        public Connection create(Instance<Object> lookup, Parameters parameters) {
            return ConnectionBeans.produce(lookup);
        }
    }

    /** Called by the container, before the application's own observers. */
    public static final class AtStart implements SyntheticObserver<Startup> {
        @Override
        public void observe(EventContext<Startup> event, Parameters parameters) {
            String[] points = parameters.get("points", String[].class);
            Class<?>[] types = parameters.get("types", Class[].class);
            String[] names = parameters.get("names", String[].class);
            List<Wanted> all = new ArrayList<>();
            for (int i = 0; i < points.length; i++) {
                all.add(new Wanted(points[i], types[i], names[i].isEmpty() ? null : names[i].substring(1)));
            }
            Wanted.insistOn(all, Producers.application());
        }
    }
}
