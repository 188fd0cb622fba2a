/** MongoDB. */
@NullMarked
package io.cfenv.internal.kind.mongodb;

import org.jspecify.annotations.NullMarked;
