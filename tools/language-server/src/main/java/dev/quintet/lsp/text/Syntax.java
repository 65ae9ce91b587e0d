package dev.quintet.lsp.text;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode;
import java.util.List;

/** The tokens and syntax errors of a text, without the tree, which is large and which no feature needs. */
public record Syntax(List<ParseNode.Token> tokens, List<Diagnostic> errors) {
    static Syntax of(Source source, Notation notation, Limits limits) {
        Parse parse = notation.parse(source, limits);
        return new Syntax(
                parse.tokens(),
                parse.diagnostics().stream().filter(Diagnostic::isError).toList());
    }

    /** Tells whether a character can open a string. */
    public static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    boolean isSound() {
        return errors.isEmpty();
    }
}
