package io.cfenv.internal.check;

/** What a check is given for one binding: something to dial, or a result that is known without that. */
public sealed interface Subject permits Target, Result {
    String name();
}
