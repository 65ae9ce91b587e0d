package dev.quintet.lsp.text;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.notation.ParseNode.Category;
import dev.quintet.diagnostics.notation.ParseNode.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Edits that might cure a text's first syntax error in any notation: first those that finish what is being typed, then
 * those that take it away.
 */
final class Guesses {
    private static final String SOME_NAME = " x ";
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    private final Source source;
    private final Diagnostic error;
    private final List<Token> before = new ArrayList<>();
    private final Optional<Span> culprit;
    private final List<Edit> edits = new ArrayList<>();

    private Guesses(Source source, Syntax syntax) {
        this.source = source;
        this.error = syntax.errors().get(0);
        Span found = null;
        for (Token token : syntax.tokens()) {
            if (token.category() == Category.COMMENT) {
                continue;
            }
            if (token.span().end() > error.span().start()) {
                found = token.span();
                break;
            }
            before.add(token);
        }
        this.culprit = Optional.ofNullable(found);
    }

    /** Returns the edits, the least destructive first. */
    static List<Edit> forFirstError(Source source, Syntax syntax) {
        Guesses guesses = new Guesses(source, syntax);
        guesses.finishString();
        guesses.finishStatement();
        guesses.takeAway();
        return guesses.edits.stream().distinct().toList();
    }

    private void finishString() {
        String text = source.text();
        culprit.filter(it -> Syntax.isQuote(text.charAt(it.start()))).ifPresent(string -> {
            String quote = text.substring(string.start(), string.start() + 1);
            if (text.indexOf(quote, string.start() + 1) + 1 != string.end()) {
                int wordEnd = string.start() + 1;
                while (wordEnd < string.end() && isInName(text.charAt(wordEnd))) {
                    wordEnd++;
                }
                edits.add(Edit.insert(wordEnd, quote));
                edits.add(Edit.insert(lineOf(string.start()).end(), quote));
            }
        });
    }

    private void finishStatement() {
        error.fix()
                .ifPresent(it -> edits.add(new Edit(it.span().start(), it.span().end(), it.replacement())));
        int gap = culprit.map(Span::start).orElse(source.text().length());
        String closers = closers();
        // The line end gets the closers out of a comment.
        String closing = culprit.isEmpty() ? "\n" + closers : closers.substring(0, Math.min(1, closers.length()));
        for (String missing : List.of(SOME_NAME, closing, SOME_NAME + closing, ",", "\"\"")) {
            edits.add(Edit.insert(gap, missing));
        }
        // A statement that lacks its end may take in the first words of the next before the parser objects.
        edits.add(Edit.insert(lineOf(gap).start(), ";"));
    }

    private void takeAway() {
        List<Span> suspects = new ArrayList<>();
        culprit.ifPresent(suspects::add);
        if (!before.isEmpty()) {
            suspects.add(0, before.get(before.size() - 1).span());
        }
        suspects.forEach(token -> edits.add(Edit.blank(token.start(), token.end())));
        suspects.stream()
                .map(token -> lineOf(token.start()))
                .forEach(line -> edits.add(Edit.blank(line.start(), line.end())));
    }

    /** Returns what closes the brackets that are open at the error, the innermost first. */
    private String closers() {
        StringBuilder open = new StringBuilder();
        for (Token token : before) {
            if (token.category() == Category.PUNCTUATION && token.span().end() > 0) {
                char last = source.text().charAt(token.span().end() - 1);
                if (OPENERS.indexOf(last) >= 0) {
                    open.append(CLOSERS.charAt(OPENERS.indexOf(last)));
                } else if (!open.isEmpty() && open.charAt(open.length() - 1) == last) {
                    open.setLength(open.length() - 1);
                }
            }
        }
        return open.reverse().toString();
    }

    private Span lineOf(int offset) {
        return source.line(source.position(offset).line());
    }

    private static boolean isInName(char c) {
        return Character.isUnicodeIdentifierPart(c) || c == '/';
    }
}
