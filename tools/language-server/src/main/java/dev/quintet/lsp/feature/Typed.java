package dev.quintet.lsp.feature;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.notation.ParseNode.Category;
import dev.quintet.diagnostics.notation.ParseNode.Token;
import dev.quintet.lsp.text.Place;
import dev.quintet.lsp.text.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The part of a name that is before the cursor.
 *
 * @param qualifier the path before it: {@code Castle.Hall.} outside a string, and {@code car/wheel/} inside one
 * @param quoted whether it is inside a string
 */
record Typed(Place word, List<String> qualifier, boolean quoted) {
    /** Returns nothing in a comment. */
    static Optional<Typed> before(Place cursor, List<Token> tokens) {
        int offset = cursor.start();
        Optional<Token> around = tokens.stream()
                .filter(it -> it.span().start() < offset && offset <= it.span().end())
                .findFirst();
        if (around.filter(it -> isInComment(it, cursor)).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(around.map(Token::span)
                .filter(it -> isInString(it, offset))
                .map(string -> inString(cursor, string))
                .orElseGet(() -> bare(cursor)));
    }

    private static boolean isInComment(Token token, Place cursor) {
        int offset = cursor.start();
        boolean endsLine = offset == cursor.text().lineAt(offset).end();
        return token.category() == Category.COMMENT && (offset < token.span().end() || endsLine);
    }

    private static boolean isInString(Span token, int offset) {
        String text = token.text();
        boolean closed = text.length() > 1 && text.charAt(text.length() - 1) == text.charAt(0);
        return Syntax.isQuote(text.charAt(0)) && (offset < token.end() || !closed);
    }

    private static Typed inString(Place cursor, Span string) {
        int start = Math.max(
                string.start() + 1, cursor.text().lineAt(cursor.start()).start());
        List<String> path =
                List.of(cursor.text().content().substring(start, cursor.start()).split("/", -1));
        int last = path.size() - 1;
        Place word = new Place(cursor.text(), cursor.start() - path.get(last).length(), cursor.start());
        return new Typed(word, path.subList(0, last), true);
    }

    private static Typed bare(Place cursor) {
        String text = cursor.text().content();
        int wordStart = nameStart(text, cursor.start());
        List<String> qualifier = new ArrayList<>();
        for (int start = wordStart; text.startsWith(".", start - 1); ) {
            int dot = start - 1;
            start = nameStart(text, dot);
            qualifier.add(text.substring(start, dot));
        }
        Collections.reverse(qualifier);
        return new Typed(new Place(cursor.text(), wordStart, cursor.start()), qualifier, false);
    }

    private static int nameStart(String text, int end) {
        int start = end;
        while (start > 0 && Character.isJavaIdentifierPart(text.codePointBefore(start))) {
            start = text.offsetByCodePoints(start, -1);
        }
        return start;
    }
}
