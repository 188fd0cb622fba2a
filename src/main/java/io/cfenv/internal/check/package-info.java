/** Dials bindings. Nothing here loads unless a check is asked for. */
@NullMarked
package io.cfenv.internal.check;

import org.jspecify.annotations.NullMarked;
