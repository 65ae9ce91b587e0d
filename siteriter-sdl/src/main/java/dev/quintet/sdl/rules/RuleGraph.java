package dev.quintet.sdl.rules;

import dev.quintet.sdl.syntax.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;

/** Linear searches over which rule uses which. Selectors are not followed: any choice counts as possible. */
public final class RuleGraph {
    private RuleGraph() {}

    /** Returns the rules that some start leads to. */
    public static BitSet reachable(RuleTable table) {
        Worklist found = new Worklist();
        for (int number = 0; number < table.size(); number++) {
            if (table.isStart(number)) {
                found.add(number);
            }
        }
        return found.drain(number -> table.rule(number)
                .uses()
                .mapToInt(table::numberOf)
                .filter(used -> used != RuleTable.UNDEFINED)
                .forEach(found::add));
    }

    /** Returns the rules that have a sequence whose rules all finish. */
    public static BitSet finishing(RuleTable table) {
        Worklist found = new Worklist();
        List<List<Waiting>> waitingOn = new ArrayList<>();
        for (int number = 0; number < table.size(); number++) {
            waitingOn.add(new ArrayList<>(0));
        }
        for (int number = 0; number < table.size(); number++) {
            for (List<Term> sequence : table.rule(number).sequences()) {
                Waiting waiting = new Waiting(number);
                for (Term term : sequence) {
                    int used = table.numberOf(term);
                    if (used != RuleTable.UNDEFINED) {
                        waiting.unfinished++;
                        waitingOn.get(used).add(waiting);
                    }
                }
                if (waiting.unfinished == 0) {
                    found.add(number);
                }
            }
        }
        return found.drain(number -> {
            for (Waiting waiting : waitingOn.get(number)) {
                if (--waiting.unfinished == 0) {
                    found.add(waiting.rule);
                }
            }
        });
    }

    /** A sequence, with the number of its uses that are not yet known to finish. */
    private static final class Waiting {
        final int rule;
        int unfinished;

        Waiting(int rule) {
            this.rule = rule;
        }
    }

    private static final class Worklist {
        private final BitSet seen = new BitSet();
        private final Deque<Integer> pending = new ArrayDeque<>();

        void add(int number) {
            if (!seen.get(number)) {
                seen.set(number);
                pending.push(number);
            }
        }

        BitSet drain(IntConsumer visit) {
            while (!pending.isEmpty()) {
                visit.accept(pending.pop());
            }
            return seen;
        }
    }
}
