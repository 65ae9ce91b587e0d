package dev.quintet.sdl.expand;

import dev.quintet.diagnostics.Span;
import dev.quintet.sdl.expand.Selectors.Selector;
import dev.quintet.sdl.rules.RuleTable;
import dev.quintet.sdl.syntax.Rule;
import dev.quintet.sdl.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Rules as chains of {@link Piece}s, with every name resolved. An undefined name is the text that it expands to.
 * Nothing changes once the constructor has returned.
 */
public final class FlatRules {
    private static final String SECONDARY_PREFIX = "/ss/";

    private final Map<String, Choice> choices = new HashMap<>();
    private final Map<String, Choice> secondaryStarts = new HashMap<>();
    private final Map<String, Selector> selectors = new HashMap<>();
    private final Map<Integer, Die> dice = new HashMap<>();
    private final List<Piece> made = new ArrayList<>();
    private final Piece[] pieces; // the same, and quicker to index
    private final Choice defaultStart;
    private final Width width;

    public FlatRules(RuleTable table) {
        boolean narrow = table.inForce().stream()
                .allMatch(rule -> Width.isNarrow(rule.span().text()));
        width = narrow ? Width.NARROW : Width.WIDE;
        List<Choice> declared = table.inForce().stream().map(this::declare).toList();
        for (int number = 0; number < table.size(); number++) {
            define(table.rule(number), declared.get(number));
        }
        pieces = made.toArray(Piece[]::new);
        defaultStart = declared.get(RuleTable.DEFAULT_START);
    }

    public Choice defaultStart() {
        return defaultStart;
    }

    /** Returns the flagged rule that a key of the form {@code /ss/NAME/...} picks (C.3.3.5.2), or else the other. */
    public Choice startFor(String key, Choice otherwise) {
        int end = key.startsWith(SECONDARY_PREFIX) ? key.indexOf('/', SECONDARY_PREFIX.length()) : -1;
        return end < 0
                ? otherwise
                : secondaryStarts.getOrDefault(key.substring(SECONDARY_PREFIX.length(), end), otherwise);
    }

    public Optional<Choice> named(String name) {
        return Optional.ofNullable(choices.get(name));
    }

    Piece piece(int number) {
        return pieces[number];
    }

    int selectorCount() {
        return selectors.size();
    }

    Width width() {
        return width;
    }

    private Choice declare(Rule rule) {
        Selector selector = rule.selector()
                .map(it -> selectors.computeIfAbsent(it.text(), name -> new Selector(name, selectors.size())))
                .orElse(null);
        Choice choice = new Choice(dice.computeIfAbsent(rule.sequences().size(), Die::of), selector);
        choices.put(rule.name().text(), choice);
        if (rule.secondaryStart()) {
            secondaryStarts.put(rule.name().text(), choice);
        }
        return choice;
    }

    private void define(Rule rule, Choice choice) {
        Span owner = rule.name().span();
        Piece empty = null;
        for (int index = 0; index < choice.sequences.length; index++) {
            Piece first = chain(owner, rule.sequences().get(index));
            if (first == null) {
                empty = empty == null ? add(owner, "", 0, null, null) : empty;
                first = empty;
            }
            choice.sequences[index] = first;
        }
    }

    /** Works from the end of the sequence, since each piece holds the next. */
    private @Nullable Piece chain(Span owner, List<Term> sequence) {
        Piece next = null;
        int end = sequence.size();
        while (end > 0) {
            Choice rule = ruleOf(sequence.get(end - 1));
            int textEnd = rule == null ? end : end - 1;
            int start = textEnd;
            while (start > 0 && ruleOf(sequence.get(start - 1)) == null) {
                start--;
            }
            StringBuilder text = new StringBuilder();
            sequence.subList(start, textEnd).forEach(term -> text.append(term.output()));
            next = link(owner, text, end - start, rule, next);
            end = start;
        }
        return next;
    }

    private Piece link(Span owner, StringBuilder text, int steps, @Nullable Choice rule, @Nullable Piece next) {
        int start = Math.max(0, text.length() - Piece.LONGEST);
        Piece piece = add(owner, text.substring(start), steps, rule, next);
        for (int end = start; end > 0; end -= Piece.LONGEST) {
            piece = add(owner, text.substring(Math.max(0, end - Piece.LONGEST), end), 0, null, piece);
        }
        return piece;
    }

    private Piece add(Span owner, String text, int steps, @Nullable Choice rule, @Nullable Piece next) {
        Piece piece = new Piece(owner, made.size(), width.encode(text), steps, rule, next);
        made.add(piece);
        return piece;
    }

    private @Nullable Choice ruleOf(Term term) {
        return term instanceof Term.Name ? choices.get(term.text()) : null;
    }
}
