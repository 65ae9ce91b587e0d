package dev.quintet.lsp.text;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.notation.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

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
    }

    /** Mends a text with no history, if need be by only taking away, or else gives it back as it is. */
    StandIn mend() {
        return search(anywhere -> true)
                .or(() -> search(removed -> removed.length() > 0))
                .orElse(broken.text());
    }

    /**
     * Mends what differs from a version that parsed, or else goes back to that version. It adds only to the changed
     * lines and takes away only new text. Any other edit would treat a symptom, as when one open quote turns all later
     * strings inside out.
     */
    StandIn mendSince(String sound) {
        Text text = broken.text().actual();
        String content = text.content();
        Edit undo = Edit.between(content, sound);
        String changed = content.substring(undo.start(), undo.end());
        int first = undo.end() - changed.stripLeading().length();
        int from = text.lineAt(first).start();
        int to = nextWord(content, text.lineAt(first + changed.strip().length()).end());
        Predicate<Place> allowed = edited -> edited.length() == 0
                ? from <= edited.start() && edited.end() <= to
                : undo.start() <= edited.start() && edited.end() <= undo.end();
        return search(allowed).orElseGet(() -> broken.text().with(undo));
    }

    private static int nextWord(String content, int offset) {
        int next = offset;
        while (next < content.length() && Character.isWhitespace(content.charAt(next))) {
            next++;
        }
        return next;
    }

    private Optional<StandIn> search(Predicate<Place> allowed) {
        int affordable = CHARACTERS_TO_PARSE / (broken.text().actual().content().length() + 1);
        parsesLeft = Math.max(FEWEST_PARSES, Math.min(MOST_PARSES, affordable));
        return search(broken, allowed);
    }

    /** Follows up first the guesses that leave fewer errors, and then those that only get the parser further. */
    private Optional<StandIn> search(Attempt current, Predicate<Place> allowed) {
        StandIn text = current.text();
        if (current.syntax().isSound()) {
            return Optional.of(text);
        }
        List<Attempt> further = new ArrayList<>();
        for (Edit guess : Guesses.forFirstError(text.source(), current.syntax())) {
            if (!allowed.test(text.place(text.source().span(guess.start(), guess.end()))) || parsesLeft-- <= 0) {
                continue;
            }
            StandIn changed = text.with(guess);
            Attempt next = new Attempt(changed, Syntax.of(changed.source(), notation, limits));
            if (next.errors() < current.errors()) {
                Optional<StandIn> mended = search(next, allowed);
                if (mended.isPresent()) {
                    return mended;
                }
            } else if (next.progress() > current.progress()) {
                further.add(next);
            }
        }
        return further.stream().flatMap(next -> search(next, allowed).stream()).findFirst();
    }
}
