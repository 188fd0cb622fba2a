/** The config sources, on any implementation. */
@NullMarked
package io.cfenv.internal.runtime.source;

import org.jspecify.annotations.NullMarked;
