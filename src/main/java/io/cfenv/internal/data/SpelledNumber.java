package io.cfenv.internal.data;

import org.jspecify.annotations.Nullable;

/** A JSON number that prints as it was written: {@code 1e3} or {@code 0.10} may be somebody's password. */
final class SpelledNumber extends Number {
    private static final long serialVersionUID = 1L;

    private final String spelling;

    SpelledNumber(String spelling) {
        this.spelling = spelling;
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        try {
            return Long.parseLong(spelling);
        } catch (NumberFormatException notWhole) {
            return (long) doubleValue();
        }
    }

    @Override
    public float floatValue() {
        return (float) doubleValue();
    }

    @Override
    public double doubleValue() {
        return Double.parseDouble(spelling);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpelledNumber number && spelling.equals(number.spelling);
    }

    @Override
    public int hashCode() {
        return spelling.hashCode();
    }

    @Override
    public String toString() {
        return spelling;
    }
}
