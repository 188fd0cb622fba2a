/** RabbitMQ. */
@NullMarked
package io.cfenv.internal.kind.rabbitmq;

import org.jspecify.annotations.NullMarked;
