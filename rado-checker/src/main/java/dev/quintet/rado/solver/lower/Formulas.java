package dev.quintet.rado.solver.lower;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Builtin;
import dev.quintet.rado.program.Operator;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.term.Arithmetic;
import dev.quintet.rado.solver.term.Relation;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import java.util.ArrayList;
import java.util.List;

/** The operators and the functions of {@code std}, on symbols. */
final class Formulas {
    private static final Term ZERO = Terms.of(0);
    private static final Term ONE = Terms.of(1);

    private final Faults faults;
    private final Fuel fuel;

    Formulas(Faults faults, Fuel fuel) {
        this.faults = faults;
        this.fuel = fuel;
    }

    Term binary(Operator operator, Symbol left, Symbol right) {
        return switch (operator) {
            case ADD -> Terms.plus(left.term(), right.term());
            case SUBTRACT -> Terms.minus(left.term(), right.term());
            case MULTIPLY -> Terms.apply(Arithmetic.TIMES, left.term(), right.term());
            case DIVIDE -> divide(Arithmetic.OVER, left, right);
            case MODULO -> divide(Arithmetic.MODULO, left, right);
            case EQUAL -> same(left, right);
            case UNEQUAL -> Terms.not(same(left, right));
            case LESS -> Terms.compare(left.term(), Relation.BELOW, right.term());
            case AT_MOST -> Terms.compare(left.term(), Relation.AT_MOST, right.term());
            case GREATER -> Terms.compare(left.term(), Relation.ABOVE, right.term());
            case AT_LEAST -> Terms.compare(left.term(), Relation.AT_LEAST, right.term());
        };
    }

    Term standard(Builtin function, List<Symbol> arguments) {
        Symbol first = arguments.get(0);
        return switch (function) {
            case MIN -> extreme(Arithmetic.MIN, terms(first));
            case MAX -> extreme(Arithmetic.MAX, terms(first));
            case SUM, COUNT -> Terms.sum(terms(first));
            case LEN -> Terms.of(first.items().size());
            case ANY -> Terms.any(terms(first));
            case ALL -> Terms.all(terms(first));
            case CONTAINS ->
                Terms.any(first.items().stream()
                        .map(it -> same(it, arguments.get(1)))
                        .toList());
            case ABS -> Terms.apply(Arithmetic.MAX, first.term(), negate(first.term()));
            case FLOOR -> floor(first.term());
            case CEIL -> negate(floor(negate(first.term())));
            case DIV -> divide(Arithmetic.FLOOR_OVER, first, arguments.get(1));
        };
    }

    static Term negate(Term number) {
        return Terms.minus(ZERO, number);
    }

    Symbol choose(Term condition, Span span, Symbol then, Symbol otherwise) {
        if (then instanceof Symbol.Scalar && otherwise instanceof Symbol.Scalar) {
            return Symbol.of(fuel.checked(Terms.choose(condition, then.term(), otherwise.term())));
        } else if (haveOneLength(then, otherwise)) {
            fuel.enter();
            List<Symbol> items = new ArrayList<>();
            for (int i = 0; i < then.items().size(); i++) {
                items.add(choose(
                        condition, span, then.items().get(i), otherwise.items().get(i)));
            }
            fuel.leave();
            return new Symbol.Items(items);
        }
        return new Symbol.Fork(condition, span, then, otherwise);
    }

    private Term same(Symbol left, Symbol right) {
        if (left instanceof Symbol.Scalar) {
            return Terms.compare(left.term(), Relation.EQUAL, right.term());
        } else if (left instanceof Symbol.Named) {
            Value one = left.value();
            return Terms.of(one.equals(right.value()));
        } else if (left.items().size() != right.items().size()) {
            return Terms.FALSE;
        }
        fuel.enter();
        List<Term> parts = new ArrayList<>();
        for (int i = 0; i < left.items().size(); i++) {
            parts.add(same(left.items().get(i), right.items().get(i)));
        }
        fuel.leave();
        return fuel.checked(Terms.all(parts));
    }

    private Term divide(Arithmetic operator, Symbol dividend, Symbol divisor) {
        faults.panicIf(Terms.compare(divisor.term(), Relation.EQUAL, ZERO));
        return Terms.apply(operator, dividend.term(), divisor.term());
    }

    /** Builds a balanced tree, so that a long list does not make a deep term. */
    private static Term extreme(Arithmetic operator, List<Term> terms) {
        if (terms.isEmpty()) {
            throw Faults.certain();
        } else if (terms.size() == 1) {
            return terms.get(0);
        }
        int half = terms.size() / 2;
        Term left = extreme(operator, terms.subList(0, half));
        return Terms.apply(operator, left, extreme(operator, terms.subList(half, terms.size())));
    }

    private List<Term> terms(Symbol list) {
        fuel.burn(list.items().size());
        return list.items().stream().map(Symbol::term).toList();
    }

    private static Term floor(Term number) {
        return Terms.apply(Arithmetic.FLOOR_OVER, number, ONE);
    }

    private static boolean haveOneLength(Symbol one, Symbol other) {
        return one instanceof Symbol.Items
                && other instanceof Symbol.Items
                && one.items().size() == other.items().size();
    }
}
