package dev.quintet.rado.solver.lower;

import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.term.Boxes;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Lays the dynamic variables out in slots: one for each variable, or for each field of a tuple. Thread-safe. */
final class Layout {
    private final Program program;
    private final int[] firstSlots;
    private final List<Value> initialValues = new ArrayList<>();
    private final Map<Integer, Value.Member> members = new ConcurrentHashMap<>();

    Layout(Program program) {
        this.program = program;
        firstSlots = new int[program.variables().size() + 1];
        for (int variable = 0; variable < program.variables().size(); variable++) {
            forEachLeaf(program.variables().get(variable).initial(), initialValues::add);
            firstSlots[variable + 1] = initialValues.size();
        }
    }

    int slotCount() {
        return initialValues.size();
    }

    IntStream slotsOf(int variable) {
        return IntStream.range(firstSlots[variable], firstSlots[variable + 1]);
    }

    /** Returns a value of the slot's type. */
    Value sample(int slot) {
        return initialValues.get(slot);
    }

    /** Returns the constant for a value that is not a tuple. */
    Term term(Value leaf) {
        if (leaf instanceof Value.Bool) {
            return Terms.of(leaf == Value.Bool.TRUE);
        }
        return leaf instanceof Value.Member member ? Terms.of(code(member)) : Terms.of(leaf);
    }

    Valuation encode(List<Value> variables, Boxes boxes) {
        List<Value> leaves = leaves(variables);
        long[] codes = new long[leaves.size()];
        for (int slot = 0; slot < codes.length; slot++) {
            Value leaf = leaves.get(slot);
            if (leaf instanceof Value.Bool) {
                codes[slot] = leaf == Value.Bool.TRUE ? 1 : 0;
            } else {
                codes[slot] = leaf instanceof Value.Member member ? code(member) : boxes.encode(leaf);
            }
        }
        return new Valuation(codes, boxes);
    }

    List<Value> decode(Valuation values) {
        PrimitiveIterator.OfInt slots = IntStream.range(0, values.size()).iterator();
        return program.variables().stream()
                .map(variable -> decode(variable.initial(), slots, values))
                .toList();
    }

    /** Returns the values of some variables slot by slot. */
    static List<Value> leaves(List<Value> variables) {
        List<Value> leaves = new ArrayList<>(variables.size());
        variables.forEach(value -> forEachLeaf(value, leaves::add));
        return leaves;
    }

    private Value decode(Value shape, PrimitiveIterator.OfInt slots, Valuation values) {
        if (shape instanceof Value.Tuple tuple) {
            List<Value> fields = new ArrayList<>();
            for (Value field : tuple.fields()) {
                fields.add(decode(field, slots, values));
            }
            return new Value.Tuple(fields);
        }
        long code = values.get(slots.nextInt());
        if (shape instanceof Rational || shape instanceof Value.Sequence) {
            return values.boxes().decode(code);
        }
        return shape instanceof Value.Bool ? Value.Bool.of(code != 0) : Objects.requireNonNull(members.get((int) code));
    }

    /** Numbers come from the path, so that they do not depend on which model or thread met a value first. */
    private int code(Value.Member member) {
        int code = member.path().hashCode();
        while (!members.computeIfAbsent(code, free -> member).equals(member)) {
            code++;
        }
        return code;
    }

    private static void forEachLeaf(Value value, Consumer<Value> action) {
        if (value instanceof Value.Tuple tuple) {
            for (Value field : tuple.fields()) {
                forEachLeaf(field, action);
            }
        } else {
            action.accept(value);
        }
    }
}
