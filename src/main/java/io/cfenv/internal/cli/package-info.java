/** The command line, which is in the cli jar only. */
@NullMarked
package io.cfenv.internal.cli;

import org.jspecify.annotations.NullMarked;
