package dev.quintet.rado.syntax;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;

/**
 * Predicts with SLL in every pass. The grammar's only conflicts are over how far an {@code if} or a {@code do} reaches,
 * and the first alternative wins them all. Full LL would agree, but takes minutes once those are deeply nested.
 */
final class GreedyParser extends RadoParser {
    GreedyParser(TokenStream tokens) {
        super(tokens);
    }

    /** The driver picks a mode for each pass, so this waits until the start rule is entered. */
    @Override
    public void enterRule(ParserRuleContext context, int state, int rule) {
        if (context.getParent() == null) {
            getInterpreter().setPredictionMode(PredictionMode.SLL);
        }
        super.enterRule(context, state, rule);
    }
}
