/** The rules that give a client its binding, on any runtime. */
@NullMarked
package io.cfenv.internal.wiring;

import org.jspecify.annotations.NullMarked;
