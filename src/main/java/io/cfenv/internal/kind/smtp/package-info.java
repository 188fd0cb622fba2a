/** Mail servers. */
@NullMarked
package io.cfenv.internal.kind.smtp;

import org.jspecify.annotations.NullMarked;
