package dev.quintet.sobject.support;

import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SObject;

/** Ints and floats as the numbers that they are. */
public final class Numeric {
    private Numeric() {}

    public static boolean isNumber(SObject object) {
        return object instanceof SInt || object instanceof SFloat;
    }

    public static boolean isNaN(SObject object) {
        return object instanceof SFloat && Double.isNaN(object.asDouble());
    }

    /** Compares exact values, so the two zeros tie. NaN is the greatest. */
    public static int compare(SObject a, SObject b) {
        if (a instanceof SInt) {
            return b instanceof SInt ? Long.compare(a.asLong(), b.asLong()) : mixed(a.asLong(), b.asDouble());
        }
        return b instanceof SInt
                ? -mixed(b.asLong(), a.asDouble())
                : Double.compare(a.asDouble() + 0.0, b.asDouble() + 0.0);
    }

    private static int mixed(long integer, double real) {
        int order = Double.compare((double) integer, real + 0.0);
        // A tie may come from rounding the integer. The float is then whole, and fits a long unless it is 2^63.
        return order != 0 ? order : real == 0x1p63 ? -1 : Long.compare(integer, (long) real);
    }
}
