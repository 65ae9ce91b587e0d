package dev.quintet.sobject.address;

import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SReference;
import dev.quintet.sobject.eval.Evaluator;
import dev.quintet.sobject.eval.Parts;

/** Applies addresses to one object, the root. Only a {@code NIL} written in the address stands for it. */
public final class Resolution {
    private final SObject root;
    private final Evaluator evaluator;

    public Resolution(SObject root, Evaluator evaluator) {
        this.root = root;
        this.evaluator = evaluator;
    }

    public SObject resolve(SObject address) {
        return address instanceof SReference reference ? evaluator.follow(reference, this::place) : place(address);
    }

    /** Resolves an operand where {@code NIL} is the root: before a dot or bracket, and between brackets. */
    SObject place(SObject address) {
        return address.equals(SNil.NIL) ? root : operand(address);
    }

    /** Resolves an operand where {@code NIL} is just nil, as it is as a selector. */
    SObject operand(SObject address) {
        evaluator.spend(1);
        if (address instanceof SReference reference) {
            return evaluator.follow(reference, this::operand);
        }
        return address instanceof SExpression expression ? evaluator.nested(() -> expression(expression)) : address;
    }

    private SObject expression(SExpression address) {
        SObject first = address.operand(0);
        return switch (address.operator()) {
            case POSITIVE -> first;
            case SELECT -> evaluator.select(place(first), operand(address.operand(1)));
            case INDEX -> index(place(first), Parts.mapValues(address.operand(1).asArray(), this::place));
            case CALL ->
                first instanceof SExpression callee && callee.operator() == Operator.SELECT
                        ? evaluator.call(
                                place(callee.operand(0)),
                                operand(callee.operand(1)),
                                address.operand(1).asArray())
                        : address.withOperand(0, operand(first));
            default -> Parts.map(address, this::operand);
        };
    }

    private SObject index(SObject sequence, SArray brackets) {
        return brackets.hasKeys() || brackets.size() > 2
                ? SExpression.of(Operator.INDEX, sequence, brackets)
                : Subobjects.at(sequence, brackets, evaluator);
    }
}
