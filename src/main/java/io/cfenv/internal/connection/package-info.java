/** A connection and its parts: fields, values with their origins, addresses and TLS. */
@NullMarked
package io.cfenv.internal.connection;

import org.jspecify.annotations.NullMarked;
