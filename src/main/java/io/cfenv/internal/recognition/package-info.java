/** Tells what a binding connects to. */
@NullMarked
package io.cfenv.internal.recognition;

import org.jspecify.annotations.NullMarked;
