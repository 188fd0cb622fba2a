/** Cassandra. */
@NullMarked
package io.cfenv.internal.kind.cassandra;

import org.jspecify.annotations.NullMarked;
