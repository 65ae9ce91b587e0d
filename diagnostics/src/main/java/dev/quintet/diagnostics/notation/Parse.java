package dev.quintet.diagnostics.notation;

import dev.quintet.diagnostics.Diagnostic;
import java.util.List;
import java.util.Optional;

/**
 * A text as its grammar sees it.
 *
 * @param tokens the tokens in order, comments too
 * @param tree the parse tree, partial after a syntax error, and absent if the input was refused whole
 * @param diagnostics the syntax errors
 */
public record Parse(List<ParseNode.Token> tokens, Optional<ParseNode.Rule> tree, List<Diagnostic> diagnostics) {
    /** Copies the lists. */
    public Parse {
        tokens = List.copyOf(tokens);
        diagnostics = List.copyOf(diagnostics);
    }

    /** Makes the parse of an input that never reached the grammar. */
    public static Parse refused(Diagnostic reason) {
        return new Parse(List.of(), Optional.empty(), List.of(reason));
    }
}
