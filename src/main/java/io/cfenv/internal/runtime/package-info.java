/** Chooses the config sources for the runtime in use. */
@NullMarked
package io.cfenv.internal.runtime;

import org.jspecify.annotations.NullMarked;
