/** The {@code cfenv.*} settings: their names, sources and spelling. */
@NullMarked
package io.cfenv.internal.settings;

import org.jspecify.annotations.NullMarked;
