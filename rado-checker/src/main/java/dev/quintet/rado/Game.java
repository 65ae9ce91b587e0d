package dev.quintet.rado;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.rado.compile.Compiled;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.RandomVariable;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.program.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A schema compiled for one configuration, with its random variables still open. Compile once, and make as many models
 * as needed. Immutable and thread-safe. All paths are full paths, and all lists are sorted.
 */
public final class Game {
    private final Compiled compiled;

    Game(Compiled compiled) {
        this.compiled = compiled;
    }

    /** Returns the node that has {@code start}. */
    public Optional<String> start() {
        return program().start().map(Node::path);
    }

    /** Returns the places where the player can be. */
    public List<String> nodes() {
        return program().nodes().stream().map(Node::path).toList();
    }

    /** Returns what the player can do, anywhere. */
    public List<String> actions() {
        return program().actions().stream().map(Action::path).toList();
    }

    /** Returns the triggers. */
    public List<String> triggers() {
        return program().triggers().stream().map(Trigger::path).toList();
    }

    /** Returns the variables that a model chooses. */
    public List<String> randomVariables() {
        return program().randoms().stream().map(RandomVariable::path).toList();
    }

    /** Returns the model that has only the random variables that the compile was given. */
    public Model model() {
        return model(Map.of()).orThrow();
    }

    /** Chooses random variables, with values written as in Rado. One that is left out is an error once it is needed. */
    public Result<Model> model(Map<String, String> values) {
        return compiled.draw(values).map(draw -> new Model(this, draw));
    }

    Program program() {
        return compiled.program();
    }

    Limits limits() {
        return compiled.limits();
    }

    Result<Value> valueFor(Variable variable, String text) {
        return compiled.valueFor(variable.path(), text);
    }

    Result<String> evaluate(String expression, Draw draw, List<Value> variables) {
        return compiled.evaluate(Source.of("<expression>", expression), draw, variables);
    }
}
