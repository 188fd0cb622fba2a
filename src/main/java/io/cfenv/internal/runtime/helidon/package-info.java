/** Helidon's hook. */
@NullMarked
package io.cfenv.internal.runtime.helidon;

import org.jspecify.annotations.NullMarked;
