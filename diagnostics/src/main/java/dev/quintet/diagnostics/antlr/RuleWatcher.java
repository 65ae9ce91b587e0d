package dev.quintet.diagnostics.antlr;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import java.util.function.Predicate;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Holds a running parser to the depth limit, and hands finished rules on. */
final class RuleWatcher implements ParseTreeListener {
    private final SyntaxGuide guide;
    private final Limits limits;
    private final long mostDepth;
    private final Predicate<ParserRuleContext> taker;
    private int depth;
    private boolean stopped;

    RuleWatcher(SyntaxGuide guide, Limits limits, Predicate<ParserRuleContext> taker) {
        this.guide = guide;
        this.limits = limits;
        this.mostDepth = limits.get(Limit.DEPTH);
        this.taker = taker;
    }

    /** A generated parser exits its rules in {@code finally} blocks, so also while an exception unwinds it. */
    void stop() {
        stopped = true;
    }

    @Override
    public void enterEveryRule(ParserRuleContext rule) {
        if (guide.nestingRules.get(rule.getRuleIndex()) && ++depth > mostDepth) {
            stop();
            throw new DiagnosticException(
                    limits.exceeded(Limit.DEPTH, Spans.of(rule.getStart()), "this is nested too deeply"));
        }
    }

    @Override
    public void exitEveryRule(ParserRuleContext rule) {
        if (stopped) {
            return;
        }
        if (guide.nestingRules.get(rule.getRuleIndex())) {
            depth--;
        }
        stopped = true; // and stays so if the taker throws
        if (taker.test(rule)) {
            rule.getParent().removeLastChild();
        }
        stopped = false;
    }

    @Override
    public void visitTerminal(TerminalNode leaf) {}

    @Override
    public void visitErrorNode(ErrorNode leaf) {}
}
