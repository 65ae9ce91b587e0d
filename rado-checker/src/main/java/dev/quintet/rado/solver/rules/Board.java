package dev.quintet.rado.solver.rules;

import dev.quintet.rado.solver.term.Meter;
import dev.quintet.rado.solver.term.Read;
import dev.quintet.rado.solver.term.Valuation;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A game as the search sees it: numbered rules, and the numbers of those on offer at each node. Immutable, and the
 * arrays that it hands out are its own, so callers must not change them.
 */
public final class Board {
    private final Rule[] rules;
    private final int[][] rulesAt;
    private final int[] eventfulRules;
    private final List<Read> readsOfPlainMoves;
    private final long size;
    private final Referee referee;

    /** Runs the actions that could not be turned into rules. */
    @FunctionalInterface
    public interface Referee {
        /** Returns what an action does at a node in one state, as a rule without conditions. */
        Rule interpret(int node, int action, Valuation values, Meter meter);
    }

    /** Makes a board that is not played on, but only added to. */
    public static Board of(int nodes, List<Offer> offers) {
        Referee nobody = (node, action, values, meter) -> {
            throw new IllegalStateException("this board has no model");
        };
        return new Board(new Rule[0], new int[nodes][0], new int[0], List.of(), nodes, nobody).with(offers, nobody);
    }

    private Board(Rule[] rules, int[][] rulesAt, int[] eventful, List<Read> reads, long size, Referee referee) {
        this.rules = rules;
        this.rulesAt = rulesAt;
        this.eventfulRules = eventful;
        this.readsOfPlainMoves = reads;
        this.size = size;
        this.referee = referee;
    }

    /** Rules that are on offer at some nodes. */
    public record Offer(List<Rule> rules, List<Integer> nodes) {}

    /** Returns a board with more rules. It shares all that it can with this one. */
    public Board with(List<Offer> offers, Referee newReferee) {
        int count = rules.length;
        int[] growth = new int[rulesAt.length];
        for (Offer offer : offers) {
            count += offer.rules().size();
            offer.nodes().forEach(node -> growth[node] += offer.rules().size());
        }
        Rule[] allRules = Arrays.copyOf(rules, count);
        int[][] allAt = rulesAt.clone();
        long newSize = size;
        for (int node = 0; node < allAt.length; node++) {
            allAt[node] =
                    growth[node] == 0 ? allAt[node] : Arrays.copyOf(allAt[node], allAt[node].length + growth[node]);
            newSize += growth[node];
        }
        int id = rules.length;
        for (Offer offer : offers) {
            for (Rule rule : offer.rules()) {
                for (int node : offer.nodes()) {
                    allAt[node][allAt[node].length - growth[node]--] = id;
                }
                allRules[id++] = rule;
            }
        }
        List<Read> reads = plainReadsAmong(allRules, rules.length, readsOfPlainMoves);
        return new Board(allRules, allAt, eventfulAmong(allRules), reads, newSize, newReferee);
    }

    /** Returns a board with other rules in place of some. A plain move must be replaced by a plain move. */
    Board replacing(Map<Integer, Rule> replacements) {
        Rule[] all = rules.clone();
        replacements.forEach((id, rule) -> all[id] = rule);
        boolean altersMoves = replacements.keySet().stream().anyMatch(id -> rules[id].isPlainMove());
        List<Read> reads = altersMoves ? plainReadsAmong(all, 0, List.of()) : readsOfPlainMoves;
        return new Board(all, rulesAt, eventfulRules, reads, size, referee);
    }

    public int nodeCount() {
        return rulesAt.length;
    }

    public int ruleCount() {
        return rules.length;
    }

    /** Returns the number of nodes and offered rules, which is the work of one pass over the map. */
    public long size() {
        return size;
    }

    public Rule rule(int id) {
        return rules[id];
    }

    public int[] rulesAt(int node) {
        return rulesAt[node];
    }

    /** Returns the rules that are not plain moves. */
    public int[] eventfulRules() {
        return eventfulRules;
    }

    /** Returns what the guards of the plain moves read, without repeats, so that no analysis has to visit them. */
    public List<Read> readsOfPlainMoves() {
        return readsOfPlainMoves;
    }

    public boolean hasOpaqueRules() {
        return Arrays.stream(eventfulRules).anyMatch(id -> rules[id].isOpaque());
    }

    public boolean mayPanic() {
        return Arrays.stream(eventfulRules).anyMatch(id -> rules[id].ending() == Ending.PANIC);
    }

    public Rule interpret(int node, Rule opaque, Valuation values, Meter meter) {
        return referee.interpret(node, opaque.action(), values, meter);
    }

    private int[] eventfulAmong(Rule[] all) {
        IntStream added = IntStream.range(rules.length, all.length).filter(id -> !all[id].isPlainMove());
        return IntStream.concat(Arrays.stream(eventfulRules), added).toArray();
    }

    private static List<Read> plainReadsAmong(Rule[] all, int first, List<Read> known) {
        Set<Read> reads = new LinkedHashSet<>();
        for (int id = first; id < all.length; id++) {
            if (all[id].isPlainMove()) {
                all[id].guard().forEach(condition -> reads.addAll(condition.reads()));
            }
        }
        if (reads.isEmpty()) {
            return known;
        }
        reads.addAll(known);
        return List.copyOf(reads);
    }
}
