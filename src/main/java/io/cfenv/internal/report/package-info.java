/** Problems and outcomes as values. Their sentences are made last, and no code reads one. */
@NullMarked
package io.cfenv.internal.report;

import org.jspecify.annotations.NullMarked;
