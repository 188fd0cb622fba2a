/** Redis and Valkey. */
@NullMarked
package io.cfenv.internal.kind.redis;

import org.jspecify.annotations.NullMarked;
