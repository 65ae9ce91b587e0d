package dev.quintet.rado.solver.term;

import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Value;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** A constant that is not a small whole number: a large one, a fraction or a list. */
final class Boxed extends Term {
    private final Value content;

    Boxed(Value content) {
        super(content, List.of(), content instanceof Rational number ? number.words() * number.words() : 1);
        this.content = content;
    }

    /** Returns the number that a constant term stands for. */
    static Rational number(Term constant) {
        return constant instanceof Constant small ? Rational.of(small.number()) : (Rational) ((Boxed) constant).content;
    }

    @Override
    public long value(Valuation values) {
        return values.boxes().encode(content);
    }

    @Override
    public Range range(Bounds bounds) {
        if (!(content instanceof Rational number)) {
            return Range.ALL;
        }
        Rational floor = number.floor();
        if (!Boxes.fitsWord(floor)) {
            long far = number.signum() * Long.MAX_VALUE;
            return new Range(far, far);
        }
        return new Range(floor.numerator().longValue(), floor.numerator().longValue() + 1);
    }

    @Override
    public Term substitute(IntFunction<Term> slots) {
        return this;
    }

    @Override
    void collectReads(Sense sense, Consumer<Read> reads) {}
}
