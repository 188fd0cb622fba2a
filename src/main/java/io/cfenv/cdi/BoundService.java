package io.cfenv.cdi;

import jakarta.enterprise.util.Nonbinding;
import jakarta.inject.Qualifier;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the binding to inject: as a {@link io.cfenv.connection.Connection} of any type, a {@link io.cfenv.Service} or its
 * {@link io.cfenv.Credentials}.
 *
 * <pre>{@code
 * @Inject @BoundService("cache") Connection.Redis cache;
 * @Inject @BoundService("payments") Credentials payments;
 * }</pre>
 *
 * <p>A connection that is missing, or of another kind, stops the start. A missing service gets a warning then, and fails when
 * its bean is made. For an optional one, inject an {@code Instance}, whose {@code get()} throws where there is none.
 * Its {@code isResolvable()} does not tell.
 *
 * <p>A connection that is injected with no qualifier is that of the only binding of its kind, or of the one that
 * {@code cfenv.autoconfig.<kind>.service} names.
 */
@Qualifier
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER, ElementType.METHOD, ElementType.TYPE})
public @interface BoundService {
    /** {@return the service's exact name or alias} */
    @Nonbinding
    String value();
}
