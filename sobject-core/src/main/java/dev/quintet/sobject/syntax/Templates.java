package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.sobject.SReference;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.Extended;
import dev.quintet.sobject.text.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Gathers the parts of a string with references, or of a reference, in the extended form. */
final class Templates {
    private final Findings findings;
    private final Escapes escapes;
    private final StringBuilder extended = new StringBuilder();
    // A builder hears of a rule only at its end, so the opening of a reference is written with its first part.
    private final Deque<ParserRuleContext> opened = new ArrayDeque<>();

    Templates(Findings findings) {
        this.findings = findings;
        this.escapes = new Escapes(findings);
    }

    void take(ParserRuleContext rule) {
        Token first = rule.getStart();
        if (hasBrackets(rule)) {
            open(rule);
            close(opened.pop());
        } else if (first.getType() == SObjectLexer.TEXT) {
            open(rule);
            text(first, rule.getParent() instanceof SObjectParser.StringFileContext);
        } else if (first.getType() == SObjectLexer.VARIABLE) {
            open(rule);
            extended.append(Extended.OPEN)
                    .append(findings.source.text(), first.getStartIndex() + 1, first.getStopIndex() + 1)
                    .append(Extended.CLOSE);
        }
    }

    SString finishString() {
        return finish(0);
    }

    SReference finishReference() {
        return SReference.of(finish(Extended.OPEN.length()));
    }

    private SString finish(int margin) {
        SString string = SString.ofExtended(extended.substring(margin, extended.length() - margin));
        extended.setLength(0);
        return string;
    }

    private void text(Token token, boolean bare) {
        int from = token.getStartIndex();
        while (bare
                && token.getStartIndex() == 0
                && from <= token.getStopIndex()
                && Words.isSpace(findings.source.text().charAt(from))) {
            from++;
        }
        escapes.decode(from, token.getStopIndex() + 1, true, extended);
    }

    /** Writes the openings of the rule and of those around it, as far as they are not yet written. */
    private void open(@Nullable ParserRuleContext rule) {
        if (rule == null || rule instanceof SObjectParser.ObjectContext || rule.equals(opened.peek())) {
            return;
        }
        open(rule.getParent());
        if (hasBrackets(rule)) {
            opened.push(rule);
            extended.append(rule instanceof SObjectParser.PairContext ? "" : Extended.OPEN);
            if (!(rule instanceof SObjectParser.QuotedReferenceContext)) {
                extended.append(lastCharacter(rule.getStart()));
            }
        }
    }

    private void close(ParserRuleContext rule) {
        Token last = rule.getStop();
        if (rule instanceof SObjectParser.QuotedReferenceContext) {
            extended.append(last.getText().equals("\\>>>") ? ">" : "");
        } else {
            char closer = ")]}".charAt("([{".indexOf(lastCharacter(rule.getStart())));
            if (lastCharacter(last) != closer) {
                findings.add(Diagnostic.error(
                                Mistakes.CODE,
                                Spans.of(last),
                                "expected `" + closer + "`, found `" + last.getText() + "`")
                        .withRelated(Spans.of(rule.getStart()), "this is still open")
                        .withHint("in a reference, a bracket without a partner needs a backslash"));
            }
            extended.append(closer);
        }
        extended.append(rule instanceof SObjectParser.PairContext ? "" : Extended.CLOSE);
    }

    private char lastCharacter(Token token) {
        return findings.source.text().charAt(token.getStopIndex());
    }

    private static boolean hasBrackets(ParserRuleContext rule) {
        return rule instanceof SObjectParser.QuotedReferenceContext
                || rule instanceof SObjectParser.GroupedReferenceContext
                || rule instanceof SObjectParser.PairContext;
    }
}
