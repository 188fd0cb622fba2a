/** Relational databases, with a class for each SQL dialect. */
@NullMarked
package io.cfenv.internal.kind.jdbc;

import org.jspecify.annotations.NullMarked;
