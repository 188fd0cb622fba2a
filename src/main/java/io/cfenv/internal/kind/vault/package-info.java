/** HashiCorp Vault and OpenBao. */
@NullMarked
package io.cfenv.internal.kind.vault;

import org.jspecify.annotations.NullMarked;
