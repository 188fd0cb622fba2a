/** How the platform hands bindings over: variables, a file, or folders. */
@NullMarked
package io.cfenv.internal.delivery;

import org.jspecify.annotations.NullMarked;
