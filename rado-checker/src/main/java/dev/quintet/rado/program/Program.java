package dev.quintet.rado.program;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A schema under one configuration. Immutable. Random variables are still open, so one program serves every model.
 * All lists but the functions are sorted by path.
 *
 * @param source the root file
 */
public record Program(
        Source source,
        List<Area> areas,
        List<Node> nodes,
        Optional<Node> start,
        List<Variable> variables,
        List<RandomVariable> randoms,
        List<Routine> functions,
        List<Action> actions,
        List<Trigger> triggers) {

    /** Returns the start, or throws {@code rado/no-start}. */
    public Node requireStart() {
        return start.orElseThrow(() -> new DiagnosticException(
                Diagnostic.error("rado/no-start", source.unplaced(), "the game has no node to start at")
                        .withHint("write `start` in one node")));
    }

    public Program withTriggers(List<Trigger> others) {
        return new Program(source, areas, nodes, start, variables, randoms, functions, actions, others);
    }

    public Optional<Node> node(String path) {
        return find(nodes, Node::path, path);
    }

    public Optional<Action> action(String path) {
        return find(actions, Action::path, path);
    }

    public Optional<Variable> variable(String path) {
        return find(variables, Variable::path, path);
    }

    public Optional<RandomVariable> random(String path) {
        return find(randoms, RandomVariable::path, path);
    }

    /** Returns the areas from the root down to the node itself. */
    public List<Area> around(Node node) {
        List<Area> chain = new ArrayList<>();
        for (int at = node.area().index(); at >= 0; at = areas.get(at).parent()) {
            chain.add(areas.get(at));
        }
        Collections.reverse(chain);
        return chain;
    }

    /** Returns the actions that the player may perform at a node, those of outer areas first. */
    public List<Action> actionsAt(Node node) {
        List<Action> available = new ArrayList<>();
        for (Area area : around(node)) {
            if (!area.cutActions().isEmpty()) {
                available.removeIf(action -> area.cutActions().contains(action.index()));
            }
            area.actions().forEach(index -> available.add(actions.get(index)));
        }
        return available;
    }

    /** Returns the triggers that fire before an action at a node, in the order in which they run. */
    public List<Trigger> actionTriggers(Action action, Node node) {
        return triggers.isEmpty() ? List.of() : TriggerOrder.sort(Events.ofAction(this, action, node));
    }

    /** Returns the triggers that fire when the action that the player chose links, in the order in which they run. */
    public List<Trigger> linkTriggers(Action action, Node from, Node to) {
        return triggers.isEmpty() ? List.of() : TriggerOrder.sort(Events.ofLink(this, action, from, to));
    }

    private static <T> Optional<T> find(List<T> sorted, Function<T, String> pathOf, String path) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            int order = pathOf.apply(sorted.get(middle)).compareTo(path);
            if (order == 0) {
                return Optional.of(sorted.get(middle));
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Optional.empty();
    }
}
