package dev.quintet.diagnostics.antlr;

import dev.quintet.diagnostics.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** The errors of one pass, from the lexer and the parser. */
final class SyntaxErrors {
    // Beyond this the file is probably in another language, and more errors help nobody.
    private static final int MOST = 100;

    private final List<Diagnostic> errors = new ArrayList<>();
    private final Set<Integer> faultyTokenStarts = new HashSet<>();

    void add(Diagnostic error) {
        if (!isFull()) {
            errors.add(error);
        }
    }

    void addForToken(Token token, Diagnostic error) {
        if (!isFull()) {
            errors.add(error);
            faultyTokenStarts.add(token.getStartIndex());
        }
    }

    boolean isFaulty(Token token) {
        return faultyTokenStarts.contains(token.getStartIndex());
    }

    boolean isEmpty() {
        return errors.isEmpty();
    }

    boolean isFull() {
        return errors.size() >= MOST;
    }

    List<Diagnostic> inOrder() {
        return errors.stream()
                .sorted(Comparator.comparingInt(error -> error.span().start()))
                .toList();
    }
}
