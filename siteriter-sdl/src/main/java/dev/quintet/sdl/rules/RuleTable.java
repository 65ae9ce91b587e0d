package dev.quintet.sdl.rules;

import dev.quintet.sdl.syntax.Rule;
import dev.quintet.sdl.syntax.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rules in force, numbered in the order that their names first appear. A redefinition takes over the number of the
 * rule that it replaces, so rule 0 is always the default start.
 */
public final class RuleTable {
    public static final int UNDEFINED = -1;
    public static final int DEFAULT_START = 0;
    public static final String ROBOTS_RULE = "ROBOTS_TXT";

    private final List<Rule> written;
    private final List<Rule> inForce = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    public RuleTable(List<Rule> written) {
        this.written = written;
        for (Rule rule : written) {
            Integer earlier = numbers.putIfAbsent(rule.name().text(), inForce.size());
            if (earlier == null) {
                inForce.add(rule);
            } else {
                inForce.set(earlier, rule);
            }
        }
    }

    /** Returns all rules of the file, the replaced ones too. */
    public List<Rule> written() {
        return written;
    }

    public List<Rule> inForce() {
        return Collections.unmodifiableList(inForce);
    }

    public int size() {
        return inForce.size();
    }

    public Rule rule(int number) {
        return inForce.get(number);
    }

    /** Returns a rule's number, or {@link #UNDEFINED}. */
    public int numberOf(String name) {
        return numbers.getOrDefault(name, UNDEFINED);
    }

    /** Returns the number of the rule that a term names, or {@link #UNDEFINED}, as for a literal. */
    public int numberOf(Term term) {
        return term instanceof Term.Name ? numberOf(term.text()) : UNDEFINED;
    }

    public Set<String> names() {
        return numbers.keySet();
    }

    /** Tells whether some page starts at the rule. */
    public boolean isStart(int number) {
        Rule rule = rule(number);
        return number == DEFAULT_START
                || rule.secondaryStart()
                || rule.name().text().equals(ROBOTS_RULE);
    }
}
