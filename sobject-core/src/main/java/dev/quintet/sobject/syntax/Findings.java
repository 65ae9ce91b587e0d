package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Severity;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.sobject.SObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;

/** What is wrong with a text that the grammar accepts. */
final class Findings {
    private static final int MOST_OF_A_SEVERITY = 100;

    final Source source;
    private final Limits limits;
    private final long mostDepth;
    private final boolean withAdvice;
    private final List<Diagnostic> found = new ArrayList<>();
    private final int[] counts = new int[Severity.values().length];
    private final BitSet badBytes = new BitSet();
    private int lastTouchingEnd;

    Findings(Source source, Limits limits, boolean withAdvice) {
        this.source = source;
        this.limits = limits;
        this.mostDepth = limits.get(Limit.DEPTH);
        this.withAdvice = withAdvice;
        source.undecodable().forEach(badBytes::set);
    }

    void add(Diagnostic diagnostic) {
        if (counts[diagnostic.isError() ? 0 : 1]++ < MOST_OF_A_SEVERITY) {
            found.add(diagnostic);
        }
    }

    /** A date is three elements that touch, but only one mistake. */
    void touching(Span both) {
        if (both.start() >= lastTouchingEnd) {
            add(Mistakes.touching(both));
        }
        lastTouchingEnd = both.end();
    }

    void advise(Diagnostic warning) {
        if (withAdvice) {
            add(warning);
        }
    }

    /** Tells whether the character at an offset in a string stands for bad bytes, and if so warns that they are dropped. */
    boolean dropsBadBytes(int offset) {
        boolean bad = badBytes.get(offset);
        if (bad) {
            badBytes.clear(offset);
            add(BadBytes.warning(source, offset));
        }
        return bad;
    }

    /** Operators nest without brackets, so the parser's own count is not enough. */
    void checkDepth(int depth, ParserRuleContext rule) {
        if (depth > mostDepth) {
            throw new DiagnosticException(limits.exceeded(Limit.DEPTH, Spans.of(rule), "this is nested too deeply"));
        }
    }

    Result<SObject> result(SObject object) {
        if (!badBytes.isEmpty()) {
            add(BadBytes.error(source, badBytes.nextSetBit(0)));
        }
        found.sort(Comparator.comparingInt(it -> it.span().start()));
        return Result.of(object, found);
    }
}
