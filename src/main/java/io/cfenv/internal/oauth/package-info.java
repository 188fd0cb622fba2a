/** What the kinds that log in as an OAuth client share. */
@NullMarked
package io.cfenv.internal.oauth;

import org.jspecify.annotations.NullMarked;
