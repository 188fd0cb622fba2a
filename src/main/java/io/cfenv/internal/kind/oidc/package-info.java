/** Sign-on with an OpenID or OAuth issuer. */
@NullMarked
package io.cfenv.internal.kind.oidc;

import org.jspecify.annotations.NullMarked;
