/** Language models behind OpenAI's API. */
@NullMarked
package io.cfenv.internal.kind.genai;

import org.jspecify.annotations.NullMarked;
