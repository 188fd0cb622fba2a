/** What stands in for the platform on a laptop. */
@NullMarked
package io.cfenv.internal.local;

import org.jspecify.annotations.NullMarked;
