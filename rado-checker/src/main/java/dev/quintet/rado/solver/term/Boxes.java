package dev.quintet.rado.solver.term;

import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Encodes any value as one {@code long}, for one query. A small whole number stands for itself. Anything else is kept
 * here, once, and is known by a handle above the small numbers. So equal values always have equal codes.
 */
public final class Boxes {
    private static final int SMALL_BITS = 61;
    static final long LARGEST_SMALL = (1L << SMALL_BITS) - 1;

    private static final long FIRST_HANDLE = 1L << (SMALL_BITS + 1);
    private static final int BOX_BYTES = 200;

    private final Meter meter;
    private final List<Value> contents = new ArrayList<>();
    private final Map<Value, Long> handles = new HashMap<>();

    public Boxes(Meter meter) {
        this.meter = meter;
    }

    public static boolean isSmall(long code) {
        return -LARGEST_SMALL <= code && code <= LARGEST_SMALL;
    }

    static boolean fitsWord(Value value) {
        return value instanceof Rational number
                && number.isWhole()
                && number.numerator().bitLength() <= SMALL_BITS
                && isSmall(number.numerator().longValue());
    }

    /** Returns boxes that give the same handles, and go their own way from here. */
    public Boxes copy(Meter newMeter) {
        Boxes copy = new Boxes(newMeter);
        copy.contents.addAll(contents);
        copy.handles.putAll(handles);
        return copy;
    }

    /** Encodes a number or a list. */
    public long encode(Value value) {
        if (fitsWord(value)) {
            return ((Rational) value).numerator().longValue();
        }
        return handles.computeIfAbsent(value, added -> {
            meter.memory(BOX_BYTES + Long.BYTES * words(added));
            contents.add(added);
            return FIRST_HANDLE + contents.size() - 1;
        });
    }

    public Value decode(long code) {
        return isSmall(code) ? Rational.of(code) : contents.get((int) (code - FIRST_HANDLE));
    }

    public Term term(long code) {
        return isSmall(code) ? Terms.of(code) : new Boxed(decode(code));
    }

    public long add(long a, long b) {
        return apply(Arithmetic.PLUS, a, b);
    }

    public long apply(Arithmetic operator, long a, long b) {
        long word = isSmall(a) && isSmall(b) ? operator.onWords(a, b) : Arithmetic.NO_WORD;
        if (isSmall(word)) {
            return word;
        }
        meter.work(operator.cost(number(a), number(b)));
        return encode(operator.exactly(number(a), number(b)));
    }

    int compare(long a, long b) {
        return number(a).compareTo(number(b));
    }

    private Rational number(long code) {
        return (Rational) decode(code);
    }

    private static long words(Value value) {
        if (value instanceof Value.Sequence list) {
            return 4L * list.elements().size();
        }
        return value instanceof Rational number ? number.words() : 1;
    }
}
