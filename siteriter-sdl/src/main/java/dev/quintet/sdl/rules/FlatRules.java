package dev.quintet.sdl.rules;

import dev.quintet.diagnostics.Span;
import dev.quintet.sdl.syntax.Rule;
import dev.quintet.sdl.syntax.Term;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Rules in flat arrays, with every name resolved. Immutable.
 *
 * <p>The code holds all sequences, each followed by {@link #END}. A term is a rule's number, or the complement of a
 * literal's number. An undefined name is the literal that it expands to.
 */
public final class FlatRules {
    public static final int END = Integer.MIN_VALUE;
    public static final int NO_SELECTOR = -1;

    private static final String SECONDARY_PREFIX = "/ss/";

    private final int[] code;
    private final int[] sequenceStarts;
    private final int[] firstSequences;
    private final int[] selectors;
    private final String[] literals;
    private final String[] selectorNames;
    private final Span[] nameSpans;
    private final Map<String, Integer> secondaryStarts = new HashMap<>();

    public static FlatRules compile(RuleTable table) {
        return new FlatRules(table);
    }

    private FlatRules(RuleTable table) {
        Map<String, Integer> literalNumbers = new LinkedHashMap<>();
        Map<String, Integer> selectorNumbers = new LinkedHashMap<>();
        IntStream.Builder terms = IntStream.builder();
        IntStream.Builder starts = IntStream.builder();
        firstSequences = new int[table.size() + 1];
        selectors = new int[table.size()];
        nameSpans = new Span[table.size()];
        int length = 0;
        for (int number = 0; number < table.size(); number++) {
            Rule rule = table.rule(number);
            for (List<Term> sequence : rule.sequences()) {
                starts.add(length);
                sequence.forEach(term -> terms.add(encode(term, table, literalNumbers)));
                terms.add(END);
                length += sequence.size() + 1;
            }
            firstSequences[number + 1] =
                    firstSequences[number] + rule.sequences().size();
            selectors[number] = rule.selector()
                    .map(name -> intern(name.text(), selectorNumbers))
                    .orElse(NO_SELECTOR);
            nameSpans[number] = rule.name().span();
            if (rule.secondaryStart()) {
                secondaryStarts.put(rule.name().text(), number);
            }
        }
        code = terms.build().toArray();
        sequenceStarts = starts.build().toArray();
        literals = literalNumbers.keySet().toArray(String[]::new);
        selectorNames = selectorNumbers.keySet().toArray(String[]::new);
    }

    /** Returns the rule that a key's page starts at: {@code /ss/NAME/...} picks a flagged rule (C.3.3.5.2). */
    public int startFor(String key) {
        int end = key.startsWith(SECONDARY_PREFIX) ? key.indexOf('/', SECONDARY_PREFIX.length()) : -1;
        return end < 0
                ? RuleTable.DEFAULT_START
                : secondaryStarts.getOrDefault(key.substring(SECONDARY_PREFIX.length(), end), RuleTable.DEFAULT_START);
    }

    public int term(int position) {
        return code[position];
    }

    public String literal(int term) {
        return literals[~term];
    }

    public int choices(int rule) {
        return firstSequences[rule + 1] - firstSequences[rule];
    }

    /** Returns the position in the code of one of a rule's sequences. */
    public int sequence(int rule, int choice) {
        return sequenceStarts[firstSequences[rule] + choice];
    }

    /** Returns the number of a rule's selector, or {@link #NO_SELECTOR}. */
    public int selector(int rule) {
        return selectors[rule];
    }

    public String selectorName(int selector) {
        return selectorNames[selector];
    }

    public Span nameSpan(int rule) {
        return nameSpans[rule];
    }

    private static int encode(Term term, RuleTable table, Map<String, Integer> literals) {
        if (term instanceof Term.Name name) {
            int rule = table.numberOf(name.text());
            return rule != RuleTable.UNDEFINED ? rule : ~intern(name.text() + "?", literals);
        }
        return ~intern(((Term.Literal) term).text(), literals);
    }

    private static int intern(String text, Map<String, Integer> numbers) {
        return numbers.computeIfAbsent(text, unused -> numbers.size());
    }
}
