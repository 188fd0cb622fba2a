/** Parsed trees, JSON, URIs, PEM and files. Knows nothing of Cloud Foundry. */
@NullMarked
package io.cfenv.internal.data;

import org.jspecify.annotations.NullMarked;
