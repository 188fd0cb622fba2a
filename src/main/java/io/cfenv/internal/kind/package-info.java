/** The table of kinds. Each kind has a folder below. */
@NullMarked
package io.cfenv.internal.kind;

import org.jspecify.annotations.NullMarked;
