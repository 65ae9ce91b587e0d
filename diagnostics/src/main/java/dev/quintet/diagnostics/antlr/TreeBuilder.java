package dev.quintet.diagnostics.antlr;

import dev.quintet.diagnostics.Result;
import org.antlr.v4.runtime.ParserRuleContext;

/**
 * Turns a parse tree into a notation's syntax records. It only ever sees rules that matched without error, and may
 * stop the parse by throwing a {@link dev.quintet.diagnostics.DiagnosticException}.
 *
 * @param <C> the start rule's context
 * @param <T> the syntax of a whole input
 */
@FunctionalInterface
public interface TreeBuilder<C extends ParserRuleContext, T> {
    /**
     * Is offered each rule as soon as it has matched, inner rules first. A parse tree takes some hundred bytes a token,
     * so a builder that must read large inputs converts the repeated parts here.
     *
     * @return true to drop the rule from the tree; never for the start rule or a left-recursive one
     */
    default boolean take(ParserRuleContext rule) {
        return false;
    }

    /** Converts what is left of the tree, once the whole input has matched. */
    Result<T> build(C root);
}
