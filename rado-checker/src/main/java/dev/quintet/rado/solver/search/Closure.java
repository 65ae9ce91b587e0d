package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes every gain that the player can fetch and come back from, by harmless rules alone. The result is at least as
 * good as each state on the way, and can be had at any node of the <em>region</em>: the nodes that the player can both
 * reach and return from. Nothing is lost, and the work is linear in the size of the map.
 */
final class Closure {
    private final Machine machine;
    private final Goal goal;
    private final Gates gates;
    private final IntSet reached;
    private final IntSet region;
    private final Buckets arrivals;
    private final Buckets gainsByDestination;
    private final List<Move> gains = new ArrayList<>();
    private final List<Move> leaving = new ArrayList<>();
    private final List<List<Move>> waves = new ArrayList<>();
    private List<Move> ready = new ArrayList<>();
    private Predicate<Rule> shunned = rule -> false;
    private @Nullable Components confinement;
    private @Nullable Move finish;
    private int home;
    private int flagsSet;

    Closure(Machine machine, Goal goal) {
        this.machine = machine;
        this.goal = goal;
        int nodes = machine.board().nodeCount();
        gates = new Gates(machine, machine::holds, this::opened);
        reached = new IntSet(nodes);
        region = new IntSet(nodes);
        arrivals = new Buckets(nodes);
        gainsByDestination = new Buckets(nodes);
    }

    /** Leaves some gains untaken from now on. */
    void shun(Predicate<Rule> rules) {
        shunned = rules;
    }

    /**
     * Improves the machine's state, and stops early if the goal comes within reach.
     *
     * @param confined whether to stay off the parts of the map that never lead back, which the search will come to
     */
    void run(int node, boolean confined) {
        clear();
        home = node;
        confinement = confined ? machine.components() : null;
        reached.add(node);
        region.add(node);
        int visited = 0;
        while (finish == null) {
            if (visited < reached.size()) {
                gates.visit(reached.get(visited++));
            } else if (!ready.isEmpty()) {
                takeWave();
                gates.wake();
            } else {
                break;
            }
        }
    }

    /** Returns the move that meets the goal, if the last run came to one. */
    @Nullable
    Move finish() {
        return finish;
    }

    IntSet region() {
        return region;
    }

    /** Returns the gains that were taken. Those of one wave can be fetched in any order. */
    List<List<Move>> waves() {
        return List.copyOf(waves);
    }

    int flagsSet() {
        return flagsSet;
    }

    /** Returns the real choices: the moves from the region that leave it, or that may do harm. */
    Set<Move> exits() {
        Set<Move> exits = new LinkedHashSet<>();
        for (Move move : leaving) {
            if (region.contains(move.node())
                    && (!region.contains(move.destination()) || machine.wouldChange(move.rule()))
                    && machine.allows(move.rule())) {
                exits.add(move);
            }
        }
        return exits;
    }

    private void opened(int node, Rule opened) {
        // A pickup's own latch is the one condition that can turn false again.
        if (finish != null || (!opened.changes().isEmpty() && !machine.allows(opened))) {
            return;
        }
        Rule rule = machine.resolve(node, opened);
        if (meetsGoal(node, rule) || rule.ends()) {
            return;
        }
        int destination = rule.destinationFrom(node);
        boolean isPlain = rule.changes().isEmpty();
        if (!isWithinBounds(destination) || !(isPlain || machine.isHarmless(rule))) {
            leaving.add(new Move(node, rule));
            return;
        }
        if (!isPlain && !shunned.test(rule)) {
            offerGain(new Move(node, rule));
        }
        if (region.contains(destination)) {
            admit(node);
        } else if (destination != node) {
            reached.add(destination);
            arrivals.add(destination, node);
            leaving.add(new Move(node, rule));
        }
    }

    private boolean meetsGoal(int node, Rule rule) {
        if (finish == null && goal.meet(rule, rule.succeeds().holds(machine.values()))) {
            finish = new Move(node, rule);
        }
        return finish != null;
    }

    private boolean isWithinBounds(int node) {
        return confinement == null || confinement.of(node) == confinement.of(home);
    }

    private void offerGain(Move gain) {
        if (region.contains(gain.destination())) {
            ready.add(gain);
        } else {
            gainsByDestination.add(gain.destination(), gains.size());
            gains.add(gain);
        }
    }

    /** Adds a node that leads back to the region, and with it all that lead to the node. */
    private void admit(int node) {
        int next = region.size();
        region.add(node);
        for (; next < region.size(); next++) {
            arrivals.forEach(region.get(next), region::add);
            gainsByDestination.forEach(region.get(next), gain -> ready.add(gains.get(gain)));
        }
    }

    private void takeWave() {
        List<Move> offered = ready;
        List<Move> wave = new ArrayList<>();
        ready = new ArrayList<>();
        for (Move gain : offered) {
            Rule rule = gain.rule();
            if (gates.anyChanged(rule.inputs())) {
                ready.add(gain); // What it gives would depend on the order within this wave.
            } else if (machine.wouldChange(rule) && machine.allows(rule) && !meetsGoal(gain.node(), rule)) {
                machine.apply(rule, this::altered);
                wave.add(gain);
                if (machine.wouldChange(rule) && machine.allows(rule)) {
                    machine.allowance().state(0);
                    ready.add(gain);
                }
            }
        }
        waves.add(wave);
    }

    private void altered(int slot) {
        gates.changed(slot);
        flagsSet += machine.stakes().habits().isFlag(slot) ? 1 : 0;
    }

    private void clear() {
        gates.clear();
        reached.clear();
        region.clear();
        arrivals.clear();
        gainsByDestination.clear();
        gains.clear();
        leaving.clear();
        waves.clear();
        ready.clear();
        finish = null;
        flagsSet = 0;
    }
}
