package dev.quintet.sobject;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An operator with its operands. */
public final class SExpression extends SObject {
    private final Operator operator;
    private final List<SObject> operands;
    private final int depth;
    private final int weight;

    private SExpression(Operator operator, List<SObject> operands, @Nullable String className) {
        super(className);
        this.operator = operator;
        this.operands = operands;
        Tally tally = new Tally();
        for (int i = 0; i < operands.size(); i++) {
            tally.add(operands.get(i));
        }
        this.depth = tally.depth();
        // The binary form may leave out the array around a single index or argument.
        this.weight = tally.weight(operator.takesArray() ? 0 : 1);
    }

    /**
     * Makes an expression.
     *
     * @throws IllegalArgumentException if the operands do not suit the operator
     */
    public static SExpression of(Operator operator, SObject... operands) {
        return of(operator, List.of(operands));
    }

    /** Makes an expression from a list of operands. */
    public static SExpression of(Operator operator, List<? extends SObject> operands) {
        if (operands.size() != operator.arity()) {
            throw new IllegalArgumentException(operator + " takes " + operator.arity() + " operands");
        }
        if (operator.takesArray() && !(operands.get(1) instanceof SArray array && array.className == null)) {
            throw new IllegalArgumentException("the second operand of " + operator + " is an array without a class");
        }
        return new SExpression(operator, List.copyOf(operands), null);
    }

    /** Returns the operator. */
    public Operator operator() {
        return operator;
    }

    /** Returns the one, two or three operands. */
    public List<SObject> operands() {
        return operands;
    }

    /** Returns an operand, counted from 0. */
    public SObject operand(int position) {
        return operands.get(position);
    }

    /** Returns this with one operand replaced. */
    public SExpression withOperand(int position, SObject operand) {
        SObject[] changed = operands.toArray(new SObject[0]);
        changed[position] = operand;
        SExpression classless = of(operator, changed);
        return className == null ? classless : classless.withClass(className);
    }

    @Override
    public Type type() {
        return Type.EXPRESSION;
    }

    @Override
    public SExpression withClass(@Nullable String name) {
        return new SExpression(operator, operands, checkedClass(name));
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public long weight() {
        return (long) weight + classWeight();
    }

    @Override
    public boolean isConstant() {
        return false;
    }

    @Override
    public Optional<Boolean> truth() {
        return Optional.empty();
    }
}
