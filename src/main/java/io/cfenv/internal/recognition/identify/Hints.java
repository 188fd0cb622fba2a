package io.cfenv.internal.recognition.identify;

import java.util.List;

/**
 * What makes a binding look like a product without being enough to take it. {@code explain} then names the binding.
 *
 * @param ports the product's usual ones
 * @param fields parts of fields' names, in lower case with no punctuation
 * @param words patterns for a whole word of a binding's name, label or tags
 */
public record Hints(List<Integer> ports, List<String> fields, List<String> words) {}
