package dev.quintet.rado.play;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.support.Budget;
import java.util.List;

/** Writes a value as Rado text. */
public final class ValueText {
    private final StringBuilder out = new StringBuilder();
    private final Environment names;
    private final Budget budget;
    private final Span at;

    private ValueText(Environment names, Budget budget, Span at) {
        this.names = names;
        this.budget = budget;
        this.at = at;
    }

    /** The span takes the blame if the text passes a limit. */
    public static String of(Value value, Environment names, Budget budget, Span at) {
        return new ValueText(names, budget, at).write(value).toString();
    }

    private StringBuilder write(Value value) {
        if (value instanceof Value.Tuple tuple) {
            writeAll('(', tuple.fields(), ')');
        } else if (value instanceof Value.Sequence list) {
            writeAll('[', list.elements(), ']');
        } else {
            out.append(leaf(value));
        }
        if (out.length() > budget.limits().get(Limit.OUTPUT)) {
            throw new DiagnosticException(budget.limits().exceeded(Limit.OUTPUT, at, "the value is too long"));
        }
        return out;
    }

    private void writeAll(char open, List<Value> values, char close) {
        out.append(open);
        String separator = "";
        for (Value value : values) {
            out.append(separator);
            budget.descend(at, () -> write(value));
            separator = ", ";
        }
        out.append(close);
    }

    private String leaf(Value value) {
        if (value instanceof Rational number) {
            budget.spend(number.words() * number.words() / Long.SIZE, at);
            return number.toString();
        } else if (value instanceof Value.Bool) {
            return String.valueOf(value == Value.Bool.TRUE);
        } else if (value instanceof Value.Member member) {
            return member.path();
        } else if (value instanceof Value.Standard standard) {
            return "std." + standard.function().label();
        } else if (value instanceof Value.Closure closure) {
            return closure.perform().steps().isEmpty()
                    ? "do {}"
                    : closure.perform().span().text();
        }
        return (value instanceof Value.Reference ? "&" : "") + names.pathOf(value);
    }
}
