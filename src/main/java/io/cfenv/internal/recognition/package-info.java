/** Takes each binding through the three steps, and chooses each kind's default. */
@NullMarked
package io.cfenv.internal.recognition;

import org.jspecify.annotations.NullMarked;
