/** Sign-on: XSUAA, SAP Identity, UAA, IBM App ID and any OpenID issuer. */
@NullMarked
package io.cfenv.internal.kind.oidc;

import org.jspecify.annotations.NullMarked;
