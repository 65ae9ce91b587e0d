package dev.quintet.lsp.text;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.notation.ParseNode.Category;
import dev.quintet.diagnostics.notation.ParseNode.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
            // A parser that looks ahead blames the dot of an unfinished path, though what is wrong comes after it.
            if (token.span().end() > error.span().start() && !endsPath(token)) {
                found = token.span();
                break;
            }
            before.add(token);
        }
        this.culprit = Optional.ofNullable(found);
    }

    /** Returns the edits, the least destructive first. */
    static List<Edit> forFirstError(Source source, Syntax syntax) {
        if (syntax.tokens().isEmpty()) {
            return List.of();
        }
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
        int gap = culprit.map(Span::start).orElse(source.text().length());
        List<Integer> open = openBrackets();
        // The line end gets the closers out of a comment.
        String left = culprit.isEmpty() ? "\n" + closers(open.stream()) : closers(leftBehind(open, gap));
        if (!left.isBlank()) {
            insert(gap, SOME_NAME + left, left, left + ",");
        }
        error.fix()
                .ifPresent(it -> edits.add(new Edit(it.span().start(), it.span().end(), it.replacement())));
        String innermost = closers(open.stream().limit(1));
        insert(gap, SOME_NAME, innermost, SOME_NAME + innermost, ",", "\"\"");
        // A statement that lacks its end may take in the first words of the next before the parser objects.
        insert(lineOf(gap).start(), ";");
    }

    private void insert(int offset, String... candidates) {
        Stream.of(candidates).filter(it -> !it.isEmpty()).forEach(it -> edits.add(Edit.insert(offset, it)));
    }

    private void takeAway() {
        List<Span> suspects = new ArrayList<>();
        culprit.ifPresent(suspects::add);
        if (!before.isEmpty()) {
            suspects.add(0, before.get(before.size() - 1).span());
        }
        suspects.forEach(token -> edits.add(Edit.blank(token.start(), token.end())));
        int lineStart = lineOf(Math.max(0, error.span().start())).start();
        before.stream()
                .map(Token::span)
                .filter(token -> token.start() < lineStart)
                .reduce((earlier, later) -> later)
                .ifPresent(suspects::add);
        suspects.stream()
                .map(token -> lineOf(token.start()))
                .forEach(line -> edits.add(Edit.blank(line.start(), line.end())));
    }

    /** Returns the offsets of the brackets that are open at the error, the innermost first. */
    private List<Integer> openBrackets() {
        Deque<Integer> open = new ArrayDeque<>();
        for (Token token : before) {
            int last = token.span().end() - 1;
            if (token.category() != Category.PUNCTUATION || last < 0) {
                continue;
            }
            if (OPENERS.indexOf(source.text().charAt(last)) >= 0) {
                open.push(last);
            } else if (!open.isEmpty()
                    && closerOf(open.getFirst()) == source.text().charAt(last)) {
                open.pop();
            }
        }
        return List.copyOf(open);
    }

    /** Returns the brackets that a line has left, to judge by its indentation, if it starts at the offset. */
    private Stream<Integer> leftBehind(List<Integer> open, int offset) {
        int indent = indentAt(offset);
        if (lineOf(offset).start() + indent != offset) {
            return Stream.empty();
        }
        int inside = CLOSERS.indexOf(source.text().charAt(offset)) >= 0 ? indent + 1 : indent;
        return open.stream().takeWhile(bracket -> indentAt(bracket) >= inside);
    }

    private String closers(Stream<Integer> brackets) {
        return brackets.map(it -> String.valueOf(closerOf(it))).collect(Collectors.joining());
    }

    private char closerOf(int bracket) {
        return CLOSERS.charAt(OPENERS.indexOf(source.text().charAt(bracket)));
    }

    private int indentAt(int offset) {
        int start = lineOf(offset).start();
        int end = start;
        while (end < offset && Character.isWhitespace(source.text().charAt(end))) {
            end++;
        }
        return end - start;
    }

    private boolean endsPath(Token token) {
        return token.span().text().equals(".")
                && !before.isEmpty()
                && before.get(before.size() - 1).span().end() == token.span().start()
                && before.get(before.size() - 1).category() != Category.PUNCTUATION;
    }

    private Span lineOf(int offset) {
        return source.line(source.position(offset).line());
    }

    private static boolean isInName(char c) {
        return Character.isUnicodeIdentifierPart(c) || c == '/';
    }
}
