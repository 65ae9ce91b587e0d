package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.term.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Replays a search's choices, to learn which gains to fetch before each. */
final class Planner {
    /** Trimming costs a replay for each errand, so a large game is trimmed only in part. */
    private static final long TRIMMING_WORK = 5_000_000;

    private static final int[] NO_SLOTS = {};

    private final Machine machine;
    private final Closure closure;
    private final int startNode;
    private final Snapshot start;
    private List<Trail> choices;
    private List<Stage> stages;

    /** Gains to fetch, wave by wave, and then a choice or the last move. */
    record Stage(List<List<Move>> waves, Trail end) {}

    Planner(Machine machine, Goal goal, int startNode, List<Trail> choices) {
        this.machine = machine;
        this.closure = new Closure(machine, goal);
        this.startNode = startNode;
        this.start = machine.values().snapshot();
        this.choices = choices;
        stages = replay(choices).orElseThrow(() -> new IllegalStateException("the search's own choices fail"));
    }

    List<Stage> stages() {
        return stages;
    }

    /** Drops each choice and each pickup that the goal can do without, last first. */
    void trim() {
        // What the interpreter did in one state says nothing of another.
        if (!machine.board().hasOpaqueRules() && adopt(withoutRetiring(choices))) {
            for (int i = choices.size() - 1; i >= 0 && hasTime(); i--) {
                List<Trail> fewer = new ArrayList<>(choices);
                fewer.remove(i);
                adopt(fewer);
            }
        }
        Set<Rule> kept = new LinkedHashSet<>();
        stages.forEach(stage -> stage.waves().forEach(wave -> wave.forEach(gain -> kept.add(gain.rule()))));
        closure.shun(rule -> !rule.moves() && !kept.contains(rule));
        List<Rule> errands = new ArrayList<>(kept);
        for (int i = errands.size() - 1; i >= 0 && hasTime(); i--) {
            kept.remove(errands.get(i));
            if (!adopt(choices)) {
                kept.add(errands.get(i));
            }
        }
    }

    private boolean hasTime() {
        return machine.allowance().workDone() < TRIMMING_WORK;
    }

    private boolean adopt(List<Trail> newChoices) {
        Optional<List<Stage>> plan = replay(newChoices);
        if (plan.isPresent()) {
            choices = newChoices;
            stages = plan.get();
        }
        return plan.isPresent();
    }

    private static List<Trail> withoutRetiring(List<Trail> choices) {
        return choices.stream().map(it -> new Trail(null, it.choice, NO_SLOTS)).toList();
    }

    private Optional<List<Stage>> replay(List<Trail> tried) {
        machine.values().restore(start);
        List<Stage> plan = new ArrayList<>();
        int node = startNode;
        for (int i = 0; ; i++) {
            closure.run(node, i > 0);
            Move finish = closure.finish();
            if (finish != null) {
                plan.add(new Stage(closure.waves(), new Trail(null, finish, NO_SLOTS)));
                return Optional.of(plan);
            }
            if (i == tried.size() || !isOpen(tried.get(i).choice)) {
                return Optional.empty();
            }
            plan.add(new Stage(closure.waves(), tried.get(i)));
            node = tried.get(i).makeChoice(machine);
        }
    }

    private boolean isOpen(Move choice) {
        return closure.region().contains(choice.node()) && machine.allows(choice.rule());
    }
}
