package dev.quintet.rado.play;

import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Routine;
import dev.quintet.rado.program.Value;
import java.util.List;

/** What an expression can see. */
public interface Environment {
    Routine function(int index);

    Value variable(int index);

    Value random(int index);

    /** Returns the path of a node, variable, function or action that a value names. */
    String pathOf(Value named);

    /** Shows a model, and the variables as the list has them at each moment. */
    static Environment of(Draw draw, List<Value> variables) {
        Program program = draw.program();
        return new Environment() {
            @Override
            public Routine function(int index) {
                return program.functions().get(index);
            }

            @Override
            public Value variable(int index) {
                return variables.get(index);
            }

            @Override
            public Value random(int index) {
                return draw.value(index);
            }

            @Override
            public String pathOf(Value named) {
                if (named instanceof Value.Place place) {
                    return program.nodes().get(place.node()).path();
                } else if (named instanceof Value.Reference reference) {
                    return program.variables().get(reference.variable()).path();
                } else if (named instanceof Value.Declared declared) {
                    return program.actions().get(declared.action()).path();
                }
                return function(((Value.Callable) named).function()).path();
            }
        };
    }
}
