/** A datasource for application servers. */
@NullMarked
package io.cfenv.jdbc;

import org.jspecify.annotations.NullMarked;
