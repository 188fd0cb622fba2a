/** The JAX-RS filters that apply the router's scheme. Only a JAX-RS runtime loads them. */
@NullMarked
package io.cfenv.internal.runtime.router;

import org.jspecify.annotations.NullMarked;
