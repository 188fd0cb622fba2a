/** Recognition's first step: which product a binding is of, and from which broker. */
@NullMarked
package io.cfenv.internal.recognition.identify;

import org.jspecify.annotations.NullMarked;
