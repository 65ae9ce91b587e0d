package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.diagnostics.antlr.SyntaxGuide;
import dev.quintet.sobject.SNil;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/** Finds the bad escapes and numbers of a text that has syntax errors too, and so never reaches the builder. */
final class LiteralCheck {
    // It takes another parse, which is spent only on a text that a person might be editing.
    private static final int LONGEST_TEXT = 256 << 10;

    private LiteralCheck() {}

    static boolean isWorthwhile(Source source, Result<?> firstParse) {
        return firstParse.hasErrors()
                && source.text().length() <= LONGEST_TEXT
                && source.undecodable().isEmpty()
                && firstParse.diagnostics().stream().allMatch(it -> it.code().equals(Mistakes.CODE));
    }

    static SyntaxGuide addTo(SyntaxGuide guide) {
        return guide.check(SObjectLexer.STRING, LiteralCheck::firstFault)
                .check(SObjectLexer.TEXT, LiteralCheck::firstFault)
                .check(SObjectLexer.INTEGER, LiteralCheck::firstFault)
                .check(SObjectLexer.FLOAT, LiteralCheck::firstFault);
    }

    private static Optional<Diagnostic> firstFault(Token token) {
        Findings findings = new Findings(Spans.of(token).source(), Limits.standard(), false);
        switch (token.getType()) {
            case SObjectLexer.INTEGER -> new Literals(findings).integer(token);
            case SObjectLexer.FLOAT -> new Literals(findings).real(token);
            case SObjectLexer.STRING -> new Literals(findings).string(token);
            default ->
                new Escapes(findings)
                        .decode(token.getStartIndex(), token.getStopIndex() + 1, true, new StringBuilder());
        }
        // A bad octal number is left out, since in `12:08` it is part of another mistake.
        return findings.result(SNil.NIL).diagnostics().stream()
                .filter(fault -> !fault.code().equals(Mistakes.CODE))
                .findFirst();
    }
}
