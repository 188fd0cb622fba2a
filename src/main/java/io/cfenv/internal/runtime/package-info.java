/** The config sources, beans and hooks that runtimes load. */
@NullMarked
package io.cfenv.internal.runtime;

import org.jspecify.annotations.NullMarked;
