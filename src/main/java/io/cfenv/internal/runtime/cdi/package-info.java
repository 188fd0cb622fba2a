/** The beans. */
@NullMarked
package io.cfenv.internal.runtime.cdi;

import org.jspecify.annotations.NullMarked;
