package dev.quintet.preview.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/** Finds what a grammar's author wrote about a rule. */
final class Comments {
    private Comments() {}

    /** Returns the comments that stand on lines of their own right above a token, as one line without their marks. */
    static String above(Token first, TokenStream tokens) {
        Deque<String> texts = new ArrayDeque<>();
        for (int at = first.getTokenIndex() - 1; at > 0 && leadsUpToNext(at, tokens); at--) {
            texts.addFirst(tokens.get(at)
                    .getText()
                    .replaceAll("^//+|^/\\*+|\\*+/$", "")
                    .replaceAll("\\s*\\R[ \\t]*\\*?\\s*", " ")
                    .strip());
        }
        return String.join(" ", texts);
    }

    private static boolean leadsUpToNext(int at, TokenStream tokens) {
        Token token = tokens.get(at);
        return token.getType() == G4Lexer.COMMENT
                && token.getLine() > tokens.get(at - 1).getLine()
                && token.getLine() + token.getText().lines().count()
                        >= tokens.get(at + 1).getLine();
    }
}
