package dev.quintet.sdl.expand;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sdl.rules.FlatRules;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** The making of one page. It keeps its own stack, so the depth of the rules costs no Java stack. */
public final class Expansion {
    // Bounds the memory of one page, whatever the steps limit.
    private static final int MOST_UNFINISHED = 5_000_000;
    private static final String ENDLESS_HINT = "`quintet check` lists the rules that can never finish";

    private final FlatRules rules;
    private final Limits limits;
    private final Dice dice;
    private final Map<String, Integer> selectors;

    public Expansion(FlatRules rules, Limits limits, String key, Map<String, Integer> selectors) {
        this.rules = rules;
        this.limits = limits;
        this.dice = new Dice(key.hashCode());
        this.selectors = selectors;
    }

    public String run(int start) {
        StringBuilder page = new StringBuilder(256);
        long stepsLeft = limits.get(Limit.STEPS);
        long mostOutput = limits.get(Limit.OUTPUT);
        int[] returns = new int[32];
        int depth = 0;
        int rule = start;
        int position = choose(rule);
        while (true) {
            int term = rules.term(position++);
            if (term == FlatRules.END) {
                if (depth == 0) {
                    return page.toString();
                }
                position = returns[--depth];
            } else if (--stepsLeft < 0) {
                throw exceeded(Limit.STEPS, rule, "the page takes too much work");
            } else if (term < 0) {
                String literal = rules.literal(term);
                if (literal.length() > mostOutput - page.length()) {
                    throw exceeded(Limit.OUTPUT, rule, "the page is too long");
                }
                page.append(literal);
            } else {
                if (depth == returns.length) {
                    returns = grow(returns, term);
                }
                returns[depth++] = position;
                rule = term;
                position = choose(rule);
            }
        }
    }

    private int choose(int rule) {
        int choices = rules.choices(rule);
        int selector = rules.selector(rule);
        if (selector == FlatRules.NO_SELECTOR) {
            // Drawn even for one choice, so pages match other implementations.
            return rules.sequence(rule, dice.nextInt(choices));
        }
        String name = rules.selectorName(selector);
        Integer value = selectors.get(name);
        if (value == null) {
            value = dice.nextInt(Integer.MAX_VALUE);
            selectors.put(name, value);
        }
        return rules.sequence(rule, Math.floorMod(value, choices));
    }

    private int[] grow(int[] returns, int rule) {
        int mostReturns = MOST_UNFINISHED - 1; // the sequence under way needs none
        if (returns.length == mostReturns) {
            String message = String.format(
                    Locale.ROOT,
                    "the page does not end: at %s, more than %,d sequences are unfinished",
                    Wording.quote(rules.nameSpan(rule).text()),
                    MOST_UNFINISHED);
            throw new DiagnosticException(Diagnostic.error(Limit.STEPS.code(), rules.nameSpan(rule), message)
                    .withHint(ENDLESS_HINT));
        }
        return Arrays.copyOf(returns, Math.min(returns.length * 2, mostReturns));
    }

    private DiagnosticException exceeded(Limit limit, int rule, String what) {
        return new DiagnosticException(limits.exceeded(limit, rules.nameSpan(rule), what));
    }
}
