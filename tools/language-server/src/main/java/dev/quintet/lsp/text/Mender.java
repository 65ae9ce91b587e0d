package dev.quintet.lsp.text;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.notation.Notation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes a text that parses out of one that does not, so that a notation can index it. It tries {@link Guesses} on each
 * error in turn and lets the notation's own parser judge them.
 */
final class Mender {
    private static final int MOST_PARSES = 200;
    private static final int FEWEST_PARSES = 3;
    private static final int CHARACTERS_TO_PARSE = 2_000_000;

    private record Attempt(StandIn text, Syntax syntax) {
        int errors() {
            return syntax.errors().size();
        }

        /** Returns how much of the actual text comes before the first error. */
        int progress() {
            return text.place(syntax.errors().get(0).span()).start();
        }
    }

    private final Notation notation;
    private final Limits limits;
    private final Attempt broken;
    private int parsesLeft;

    Mender(Text text, Syntax syntax, Notation notation, Limits limits) {
        this.notation = notation;
        this.limits = limits;
        this.broken = new Attempt(StandIn.unchanged(text), syntax);
        int affordable = CHARACTERS_TO_PARSE / (text.content().length() + 1);
        this.parsesLeft = Math.max(FEWEST_PARSES, Math.min(MOST_PARSES, affordable));
    }

    /** Mends a text with no history, or gives it back as it is. */
    StandIn mend() {
        return search(0, broken.text().actual().content().length()).orElse(broken.text());
    }

    /**
     * Mends the lines that differ from a version that parsed, or else goes back to that version. An edit anywhere else
     * would treat a symptom, as when one open quote turns all later strings inside out.
     */
    StandIn mendSince(String sound) {
        Text text = broken.text().actual();
        String content = text.content();
        Edit undo = Edit.between(content, sound);
        String changed = content.substring(undo.start(), undo.end());
        int first = undo.end() - changed.stripLeading().length();
        int from = text.lineAt(first).start();
        int to = text.lineAt(first + changed.strip().length()).end();
        while (to < content.length() && Character.isWhitespace(content.charAt(to))) {
            to++;
        }
        return search(from, to).orElseGet(() -> broken.text().with(undo));
    }

    private Optional<StandIn> search(int from, int to) {
        Attempt attempt = broken;
        while (attempt != null && !attempt.syntax().isSound()) {
            attempt = improve(attempt, from, to);
        }
        return Optional.ofNullable(attempt).map(Attempt::text);
    }

    /** Takes the first guess that leaves fewer errors, or else the one that gets the parser furthest. */
    private @Nullable Attempt improve(Attempt current, int from, int to) {
        StandIn text = current.text();
        List<Edit> guesses = current.syntax().tokens().isEmpty()
                ? List.of()
                : Guesses.forFirstError(text.source(), current.syntax());
        Attempt furthest = null;
        for (Edit guess : guesses) {
            Place edited = text.place(text.source().span(guess.start(), guess.end()));
            if (edited.start() < from || edited.end() > to || parsesLeft-- <= 0) {
                continue;
            }
            StandIn changed = text.with(guess);
            Attempt next = new Attempt(changed, Syntax.of(changed.source(), notation, limits));
            if (next.errors() < current.errors()) {
                return next;
            }
            if (next.progress() > (furthest == null ? current : furthest).progress()) {
                furthest = next;
            }
        }
        return furthest;
    }
}
