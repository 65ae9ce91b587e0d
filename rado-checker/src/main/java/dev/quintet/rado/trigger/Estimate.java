package dev.quintet.rado.trigger;

import dev.quintet.rado.program.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All that an expression can give, as far as that bears on effects. Nothing can be taken out of a list, so what lists
 * hold is left out.
 *
 * @param evaluation what evaluating it reads
 * @param run what the actions that it can give do
 * @param variables what the references that it can give name
 * @param functions the functions that it can give
 * @param fields the fields, if it is a tuple
 * @param drawn whether it can be something that the model chose
 * @param constant its value, if it is a constant argument
 */
record Estimate(
        Effects evaluation,
        Effects run,
        Indexes variables,
        Indexes functions,
        List<Estimate> fields,
        boolean drawn,
        Optional<Value> constant) {
    static final Estimate NOTHING = ofAction(Effects.NEVER);
    static final Estimate DRAWN =
            new Estimate(Effects.NONE, Effects.ANYTHING, Indexes.ALL, Indexes.NONE, List.of(), true, Optional.empty());

    static Estimate ofAction(Effects run) {
        return new Estimate(Effects.NONE, run, Indexes.NONE, Indexes.NONE, List.of(), false, Optional.empty());
    }

    static Estimate naming(Indexes variables, Indexes functions) {
        return new Estimate(Effects.NONE, Effects.NEVER, variables, functions, List.of(), false, Optional.empty());
    }

    static Estimate ofTuple(List<Estimate> fields) {
        Effects evaluation = fields.stream().map(Estimate::evaluation).reduce(Effects.NONE, Effects::or);
        return new Estimate(evaluation, Effects.NEVER, Indexes.NONE, Indexes.NONE, fields, false, Optional.empty());
    }

    Estimate field(int index) {
        Estimate field = fields.isEmpty() ? ofAction(run) : fields.get(index);
        return (drawn ? field.or(DRAWN) : field).after(evaluation);
    }

    Estimate after(Effects earlier) {
        return new Estimate(earlier.or(evaluation), run, variables, functions, fields, drawn, Optional.empty());
    }

    /** Returns this as a function sees it, when it has been evaluated already. */
    Estimate passed(Optional<Value> value) {
        return new Estimate(Effects.NONE, run, variables, functions, fields, drawn, value);
    }

    Estimate or(Estimate other) {
        List<Estimate> both = fields.isEmpty() ? other.fields : fields;
        if (!fields.isEmpty() && !other.fields.isEmpty()) {
            both = IntStream.range(0, fields.size())
                    .mapToObj(i -> fields.get(i).or(other.fields.get(i)))
                    .toList();
        }
        return new Estimate(
                evaluation.or(other.evaluation),
                run.or(other.run),
                variables.union(other.variables),
                functions.union(other.functions),
                both,
                drawn || other.drawn,
                Optional.empty());
    }

    /** Counts the fields at every level. */
    long breadth() {
        return fields.isEmpty()
                ? 1
                : fields.stream().mapToLong(Estimate::breadth).sum();
    }
}
