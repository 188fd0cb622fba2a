/** OpenSearch and Elasticsearch. */
@NullMarked
package io.cfenv.internal.kind.opensearch;

import org.jspecify.annotations.NullMarked;
