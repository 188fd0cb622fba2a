/** OpenTelemetry collectors. */
@NullMarked
package io.cfenv.internal.kind.otlp;

import org.jspecify.annotations.NullMarked;
