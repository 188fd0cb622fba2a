/** SmallRye Config's hooks. */
@NullMarked
package io.cfenv.internal.runtime.smallrye;

import org.jspecify.annotations.NullMarked;
