/** Recognition's second step: a binding's fields, as a kind reads them into a connection. */
@NullMarked
package io.cfenv.internal.recognition.read;

import org.jspecify.annotations.NullMarked;
