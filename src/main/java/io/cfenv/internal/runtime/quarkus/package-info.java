/** Quarkus' phases, its dev mode and its tests. */
@NullMarked
package io.cfenv.internal.runtime.quarkus;

import org.jspecify.annotations.NullMarked;
