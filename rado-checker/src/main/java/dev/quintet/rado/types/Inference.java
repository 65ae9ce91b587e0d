package dev.quintet.rado.types;

import static java.util.Objects.requireNonNull;

import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.syntax.Term;
import dev.quintet.rado.types.Type.Basic;
import dev.quintet.rado.types.Type.Shape;
import dev.quintet.rado.types.Type.Unknown;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the types in one expression. Where the expected type is known, it is passed down to the branches. */
final class Inference {
    private final Session session;
    private final Unifier unifier;
    private final Body body;
    private final NameTypes names;

    Inference(Session session, Body body, List<Type> parameters, Function<Entity, Type> declared) {
        this.session = session;
        this.unifier = session.unifier;
        this.body = body;
        this.names = new NameTypes(session, body, parameters, declared);
    }

    void check(Term term, Type expected) {
        Type wanted = expected.actual();
        boolean known = !(wanted instanceof Unknown);
        if (known && term instanceof Term.If choice && choice.branches().size() == 2) {
            check(choice.parts().get(0), Basic.BOOL);
            choice.branches().forEach(branch -> check(branch, wanted));
        } else if (known && term instanceof Term.Match match) {
            results(match).forEach(result -> check(result, wanted));
        } else if (term instanceof Term.ListOf
                && wanted.is(Shape.LIST)
                && !(wanted.last().actual() instanceof Unknown)) {
            term.parts().forEach(element -> check(element, wanted.last()));
        } else if (term instanceof Term.TupleOf
                && wanted.is(Shape.TUPLE)
                && wanted.parts().size() == term.parts().size()) {
            for (int i = 0; i < term.parts().size(); i++) {
                check(term.parts().get(i), wanted.parts().get(i));
            }
        } else {
            coerce(term, infer(term), wanted);
        }
    }

    void coerce(Term term, Type found, Type expected) {
        unifier.require(adapt(term, found, expected), expected, term.span());
    }

    /** Reads a reference, unless a reference is what is wanted. */
    Type adapt(Term term, Type found, Type expected) {
        boolean takesReference =
                expected.is(Shape.REFERENCE) || (expected.actual() instanceof Unknown unknown && !unknown.plain);
        return takesReference ? found : read(term, found);
    }

    Type infer(Term term) {
        return session.budget.descend(term.span(), () -> typeOf(term));
    }

    private Type typeOf(Term term) {
        if (term instanceof Term.Named named) {
            return names.valueOf(named);
        } else if (term instanceof Term.Literal literal) {
            return literal.value() instanceof Rational ? Type.Numeric.INT : Basic.BOOL;
        } else if (term instanceof Term.Binary binary) {
            return binary(binary);
        } else if (term instanceof Term.Logic || term instanceof Term.Not) {
            return checkParts(term, Basic.BOOL, Basic.BOOL);
        } else if (term instanceof Term.Negate) {
            return arithmetic(term);
        } else if (term instanceof Term.Call call) {
            return new CallTypes(this, session, body).resultOf(call);
        } else if (term instanceof Term.If choice) {
            return choice(choice);
        } else if (term instanceof Term.Match match) {
            return join(results(match), false);
        } else if (term instanceof Term.ListOf) {
            return Type.of(Shape.LIST, term.parts().isEmpty() ? new Unknown() : join(term.parts(), false));
        } else if (term instanceof Term.TupleOf) {
            return new Type.Compound(
                    Shape.TUPLE, term.parts().stream().map(this::infer).toList());
        } else if (term instanceof Term.Field field) {
            return field(field, infer(field.operand()));
        } else if (term instanceof Term.Address address) {
            return Type.of(Shape.REFERENCE, names.settable(address.operand()));
        } else if (term instanceof Term.Panic panic) {
            return panic(panic);
        }
        return step(term);
    }

    private Type step(Term step) {
        if (step instanceof Term.Assign assign) {
            Type held = names.settable(assign.target());
            check(assign.value(), read(assign.target(), held));
            return Basic.ACTION;
        }
        Type operand =
                step instanceof Term.Require ? Basic.BOOL : step instanceof Term.Link ? Basic.NODE : Basic.ACTION;
        return checkParts(step, operand, Basic.ACTION);
    }

    private Type checkParts(Term term, Type expected, Type result) {
        for (Term part : term.parts()) {
            check(part, expected);
        }
        return result;
    }

    private Type read(Term term, Type type) {
        if (type.actual() instanceof Unknown unknown) {
            unknown.plain = true;
        } else if (type.is(Shape.REFERENCE)) {
            session.notesOn(body).read(term);
            return type.last();
        }
        return type;
    }

    private Type binary(Term.Binary binary) {
        return switch (binary.operator()) {
            case ADD, SUBTRACT, MULTIPLY, MODULO -> arithmetic(binary);
            case DIVIDE -> checkParts(binary, Type.Numeric.NUM, Type.Numeric.NUM);
            case LESS, AT_MOST, GREATER, AT_LEAST -> checkParts(binary, Type.Numeric.NUM, Basic.BOOL);
            case EQUAL, UNEQUAL -> {
                StandardTypes.requireComparable(session, join(binary.parts(), true), binary.span());
                yield Basic.BOOL;
            }
        };
    }

    private Type arithmetic(Term term) {
        Type result = new Type.Numeric();
        return checkParts(term, result, result);
    }

    private Type choice(Term.If choice) {
        check(choice.parts().get(0), Basic.BOOL);
        if (choice.branches().size() == 2) {
            return join(choice.branches(), false);
        }
        boolean isAction = unifier.fitsAsItIs(infer(choice.branches().get(0)), Basic.ACTION, choice.span());
        return isAction
                ? Basic.ACTION
                : unifier.mismatch(choice.span(), "this `if` needs an `else`, since it gives no action");
    }

    /** Returns a type that all the terms fit. References stay references if there is nothing else among them. */
    private Type join(List<Term> terms, boolean plain) {
        List<Type> types = terms.stream().map(this::infer).collect(Collectors.toCollection(ArrayList::new));
        if (plain
                || !types.stream().allMatch(it -> it.is(Shape.REFERENCE) || isOpen(it) || it.actual() == Basic.NEVER)) {
            for (int i = 0; i < types.size(); i++) {
                types.set(i, read(terms.get(i), types.get(i)));
            }
        }
        if (types.stream().anyMatch(it -> it.actual() == Basic.ANY)) {
            return Basic.ANY;
        } else if (types.stream().allMatch(it -> it.actual() == types.get(0).actual())) {
            return types.isEmpty() ? Basic.NEVER : types.get(0);
        }
        // Known types go first, so that an unknown one is not taken to be as wide as the whole.
        Type whole = new Unknown();
        Map<Boolean, List<Integer>> open =
                IntStream.range(0, types.size()).boxed().collect(Collectors.partitioningBy(i -> isOpen(types.get(i))));
        for (boolean late : new boolean[] {false, true}) {
            requireNonNull(open.get(late))
                    .forEach(i ->
                            unifier.require(types.get(i), whole, terms.get(i).span()));
        }
        return whole;
    }

    private static boolean isOpen(Type type) {
        return type.actual() instanceof Unknown;
    }

    private List<Term> results(Term.Match match) {
        Type subject = read(match.subject(), infer(match.subject()));
        new MatchCheck(session, body).check(match, subject, names);
        return match.arms().stream().map(Term.Arm::result).toList();
    }

    private Type field(Term.Field field, Type operand) {
        if (isOpen(operand)) {
            Type result = new Unknown();
            session.onceKnown(operand, field.operand().span(), () -> coerce(field, field(field, operand), result));
            return result;
        }
        Type tuple = read(field.operand(), operand).actual();
        if (tuple.is(Shape.TUPLE) && field.index() < tuple.parts().size()) {
            return tuple.parts().get(field.index());
        }
        return tuple == Basic.ANY || tuple == Basic.NEVER
                ? tuple
                : unifier.mismatch(field.span(), TypeText.quoted(tuple) + " has no field " + field.index());
    }

    private Type panic(Term.Panic panic) {
        panic.parts().forEach(argument -> read(argument, infer(argument)));
        int places = panic.texts().size() - 1;
        if (places != panic.parts().size()) {
            unifier.mismatch(
                    panic.span(),
                    "the message has " + places + " `%` but "
                            + CallTypes.arguments(panic.parts().size()) + "; a percent sign is `%%`");
        }
        return Basic.NEVER;
    }
}
