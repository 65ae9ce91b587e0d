package dev.quintet.sdl.stats;

import dev.quintet.sdl.stats.Shape.Sequence;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The mean size of each rule's expansion, which is the mean over its sequences of their text and their rules' means. */
final class Expected {
    private final Shape shape;
    private final double[] sizes;
    private final BitSet rough = new BitSet();
    private long work;

    Expected(Shape shape, long[] shortest) {
        this.shape = shape;
        this.sizes = new double[shape.size()];
        for (List<Integer> group : Components.of(shape)) {
            if (group.stream().anyMatch(rule -> shortest[rule] == Shortest.NEVER)) {
                group.forEach(rule -> sizes[rule] = Double.POSITIVE_INFINITY);
            } else {
                solve(group);
            }
        }
    }

    double size(int rule) {
        return sizes[rule];
    }

    /** Tells whether a size is only a lower bound. */
    boolean isRough(int rule) {
        return rough.get(rule);
    }

    /** Returns the arithmetic that the recursions took. */
    long work() {
        return work;
    }

    private void solve(List<Integer> group) {
        Map<Integer, Integer> places = new HashMap<>();
        group.forEach(rule -> places.put(rule, places.size()));
        Equations equations = new Equations(group.size());
        boolean usesRough = false;
        for (int place = 0; place < group.size(); place++) {
            List<Sequence> sequences = shape.sequences(group.get(place));
            double chance = 1.0 / sequences.size();
            for (Sequence sequence : sequences) {
                equations.addConstant(place, chance * sequence.text);
                for (int used : sequence.uses) {
                    Integer usedPlace = places.get(used);
                    if (usedPlace != null) {
                        equations.addTerm(place, chance, usedPlace);
                    } else {
                        equations.addConstant(place, chance * sizes[used]);
                        usesRough |= rough.get(used);
                    }
                }
            }
        }
        double[] solution = equations.solve();
        work += equations.work();
        for (int place = 0; place < group.size(); place++) {
            sizes[group.get(place)] = solution[place];
            if (Double.isFinite(solution[place]) && (usesRough || equations.isRough())) {
                rough.set(group.get(place));
            }
        }
    }
}
