/** Helidon's hook, and its stop. */
@NullMarked
package io.cfenv.internal.runtime.helidon;

import org.jspecify.annotations.NullMarked;
