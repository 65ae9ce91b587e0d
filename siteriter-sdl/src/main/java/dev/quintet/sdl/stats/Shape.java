package dev.quintet.sdl.stats;

import dev.quintet.sdl.rules.RuleTable;
import dev.quintet.sdl.syntax.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Rules with only what counting needs. Every sequence of a rule is as likely as the next. */
final class Shape {
    /** The characters that a sequence adds itself, and the rules that it uses, once for each use. */
    static final class Sequence {
        final long text;
        final int[] uses;

        private Sequence(List<Term> terms, RuleTable table) {
            uses = terms.stream()
                    .mapToInt(table::numberOf)
                    .filter(used -> used != RuleTable.UNDEFINED)
                    .toArray();
            text = terms.stream()
                    .filter(term -> table.numberOf(term) == RuleTable.UNDEFINED)
                    .mapToLong(term -> term.output().length())
                    .sum();
        }
    }

    private final List<List<Sequence>> rules;

    Shape(int size, IntFunction<List<Sequence>> sequencesOfRule) {
        rules = IntStream.range(0, size).mapToObj(sequencesOfRule).toList();
    }

    /** Ignores the selectors, so every choice is free. */
    static Shape of(RuleTable table) {
        return new Shape(
                table.size(),
                rule -> table.rule(rule).sequences().stream()
                        .map(terms -> new Sequence(terms, table))
                        .toList());
    }

    int size() {
        return rules.size();
    }

    List<Sequence> sequences(int rule) {
        return rules.get(rule);
    }

    /** Returns the rules that a rule uses, once for each use. */
    int[] uses(int rule) {
        return sequences(rule).stream()
                .flatMapToInt(it -> Arrays.stream(it.uses))
                .toArray();
    }

    /** Returns the number of sequences and uses, which is what one pass over the rules costs. */
    long weight() {
        return rules.stream()
                .flatMap(List::stream)
                .mapToLong(it -> 1 + it.uses.length)
                .sum();
    }
}
