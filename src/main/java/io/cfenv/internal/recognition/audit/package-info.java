/** Recognition's third step: what a connection did not use of its binding. */
@NullMarked
package io.cfenv.internal.recognition.audit;

import org.jspecify.annotations.NullMarked;
