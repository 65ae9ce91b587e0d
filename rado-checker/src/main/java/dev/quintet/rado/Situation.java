package dev.quintet.rado;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.State;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.program.Variable;
import dev.quintet.rado.solver.GameMap;
import dev.quintet.rado.solver.Names;
import dev.quintet.rado.solver.Narrator;
import dev.quintet.rado.solver.Queries;
import dev.quintet.rado.solver.lower.Rulebook;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A moment of play in one model, to ask questions about. Immutable.
 *
 * <pre>{@code
 * Reach reach = solver.start(model).at("Castle.Hall").having(Map.of("Keys", "2")).reach();
 * }</pre>
 *
 * <p>Each question throws a {@link DiagnosticException} if the model leaves out a random variable, if there is no node
 * to start at, or if the search meets a panic.
 */
public final class Situation {
    private final Model model;
    private final Rulebook rulebook;
    private final Program program;
    private final Optional<Node> node;
    private final List<Value> variables;

    Situation(Model model, Rulebook rulebook, Optional<Node> node, List<Value> variables) {
        this.model = model;
        this.rulebook = rulebook;
        this.program = rulebook.program();
        this.node = node;
        this.variables = variables;
    }

    /**
     * Returns this with the player at another node. No trigger fires.
     *
     * @throws DiagnosticException if there is no such node
     */
    public Situation at(String nodePath) {
        return new Situation(model, rulebook, Optional.of(new Names(program).node(nodePath)), variables);
    }

    /**
     * Returns this with other values for some dynamic variables, each written as in Rado. Nothing else changes, so to
     * count a pickup as taken, give the variable that says so as well as what it gave.
     *
     * @throws DiagnosticException with every path or value that is wrong
     */
    public Situation having(Map<String, String> values) {
        List<Value> changed = new ArrayList<>(variables);
        List<Diagnostic> errors = new ArrayList<>();
        Names names = new Names(program);
        new TreeMap<>(values).forEach((path, text) -> {
            Result<Value> value = Result.catching(() -> {
                Variable variable = names.variable(path);
                return model.game().valueFor(variable, text).map(it -> changed.set(variable.index(), it));
            });
            errors.addAll(value.hasErrors() ? value.diagnostics() : List.of());
        });
        if (!errors.isEmpty()) {
            throw new DiagnosticException(errors);
        }
        return new Situation(model, rulebook, node, List.copyOf(changed));
    }

    /** Tells whether some sequence of actions leads to victory. */
    public Solution solve() {
        return new Solution(queries().solve(), narrator());
    }

    /** Lists the nodes where the player is or can come to be, and the actions that can succeed. */
    public Reach reach() {
        Queries.Sightings seen = queries().reach();
        return new Reach(
                seen.isComplete(),
                seen.nodes().stream()
                        .mapToObj(program.nodes()::get)
                        .map(Node::path)
                        .toList(),
                seen.actions().stream()
                        .mapToObj(program.actions()::get)
                        .map(Action::path)
                        .toList());
    }

    /** Looks for a way to a state, short of failure, from which the game can no longer be won. */
    public Safety stuck() {
        return new Safety(queries().stuck(), narrator());
    }

    /**
     * Finds a route to a node or, if there is none, the requirements that bar the way.
     *
     * @throws DiagnosticException also if there is no such node
     */
    public Access why(String nodePath) {
        Node target = new Names(program).node(nodePath);
        Queries queries = queries();
        Queries.Finding route = queries.routeTo(target.index());
        boolean isBarred = route.isDecided() && route.play().isEmpty();
        return new Access(target, route, isBarred ? queries.barriersBefore(target.index()) : List.of(), narrator());
    }

    /** Draws the map as {@link Solver#map} does, with the nodes of an answer of {@link #reach()} marked. */
    public Diagram map(Reach reach) {
        Names names = new Names(program);
        BitSet marked = new BitSet();
        reach.nodes().forEach(path -> marked.set(names.node(path).index()));
        return GameMap.of(program, rulebook.signposts(model.draw()), marked);
    }

    private Queries queries() {
        return new Queries(rulebook, model.draw(), new State(startIndex(), variables, Outcome.PLAYING));
    }

    private Narrator narrator() {
        return new Narrator(program, rulebook.limits(), startIndex());
    }

    private int startIndex() {
        return node.orElseGet(program::requireStart).index();
    }
}
