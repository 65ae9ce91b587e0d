package dev.quintet.diagnostics.antlr;

import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNType;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the static cache of a generated recognizer, which only ever grows. This one is dropped when it gets
 * large, so a long-lived process does not keep what odd inputs taught it.
 */
final class PredictionCache {
    private static final int MOST_ENTRIES = 50_000;

    private volatile @Nullable Generation current;

    void install(Lexer lexer) {
        Generation cache = generation(lexer.getATN());
        lexer.setInterpreter(new WideLexerSimulator(lexer, cache.decisions, cache.contexts, cache.runStarts));
    }

    void install(Parser parser) {
        Generation cache = generation(parser.getATN());
        parser.setInterpreter(new ParserATNSimulator(parser, parser.getATN(), cache.decisions, cache.contexts));
    }

    private Generation generation(ATN atn) {
        Generation cache = current;
        if (cache == null || cache.entries() > MOST_ENTRIES) {
            cache = new Generation(atn);
            current = cache;
        }
        return cache;
    }

    private static final class Generation {
        final DFA[] decisions;
        final int[] runStarts;
        final PredictionContextCache contexts = new PredictionContextCache();

        Generation(ATN atn) {
            runStarts = atn.grammarType == ATNType.LEXER ? WideLexerSimulator.runStarts(atn) : new int[0];
            decisions = new DFA[atn.getNumberOfDecisions()];
            for (int i = 0; i < decisions.length; i++) {
                decisions[i] = new DFA(atn.getDecisionState(i), i);
            }
        }

        // Read without ANTLR's locks, since a stale count is good enough.
        int entries() {
            int entries = contexts.size();
            for (DFA decision : decisions) {
                entries += decision.states.size();
            }
            return entries;
        }
    }
}
