/** Config keys, and their escaping. */
@NullMarked
package io.cfenv.internal.keys;

import org.jspecify.annotations.NullMarked;
