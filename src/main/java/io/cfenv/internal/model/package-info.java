/** The application and its bindings, which the API shows. */
@NullMarked
package io.cfenv.internal.model;

import org.jspecify.annotations.NullMarked;
