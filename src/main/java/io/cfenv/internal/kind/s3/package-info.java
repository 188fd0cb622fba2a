/** S3-compatible stores. */
@NullMarked
package io.cfenv.internal.kind.s3;

import org.jspecify.annotations.NullMarked;
