/** Kafka. */
@NullMarked
package io.cfenv.internal.kind.kafka;

import org.jspecify.annotations.NullMarked;
