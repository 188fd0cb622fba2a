package io.cfenv.internal.recognition;

import org.jspecify.annotations.Nullable;

/**
 * What a binding was recognised as, and why.
 *
 * @param connection null where it is of no known kind, or cannot be used
 * @param reason the evidence, or why there is no connection
 * @param broken whether it looks like a known kind but cannot be used
 */
public record Recognition(@Nullable BasicConnection connection, String reason, boolean broken) {}
