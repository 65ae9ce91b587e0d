package dev.quintet.sobject.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.quintet.sobject.support.ByteSink;

/** Spells numbers. */
public final class Numbers {
    private static final int LONGEST_INTEGER = 20;

    private Numbers() {}

    /** Returns the shortest decimal that reads back as the value, or its keyword. */
    public static String spell(double value) {
        if (Double.isFinite(value)) {
            // Double.toString is not always the shortest before JDK 19.
            return NumberOutput.toString(value, true);
        }
        return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }

    static void write(long value, ByteSink out) {
        out.resize(NumberOutput.outputLong(value, out.reserve(LONGEST_INTEGER), out.size()));
    }

    static void write(double value, ByteSink out) {
        // Most floats that people write have few decimals. Those digits are the shortest, and are cheap to find.
        double size = Math.abs(value);
        long thousandths = (long) (size * 1000 + 0.5);
        if (thousandths == 0 || size >= 1e7 || (double) thousandths / 1000 != size) {
            out.putAscii(spell(value));
            return;
        }
        if (value < 0) {
            out.put('-');
        }
        write(thousandths / 1000, out);
        out.put('.');
        int rest = (int) (thousandths % 1000);
        do {
            out.put('0' + rest / 100);
            rest = rest % 100 * 10;
        } while (rest != 0);
    }
}
