/**
 * Not API, here and below: these types may change in any release. {@link io.cfenv.internal.Assembly} puts the other
 * folders together.
 */
@NullMarked
package io.cfenv.internal;

import org.jspecify.annotations.NullMarked;
