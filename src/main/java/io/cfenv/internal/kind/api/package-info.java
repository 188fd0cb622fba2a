/** Services that an application calls over HTTP. */
@NullMarked
package io.cfenv.internal.kind.api;

import org.jspecify.annotations.NullMarked;
