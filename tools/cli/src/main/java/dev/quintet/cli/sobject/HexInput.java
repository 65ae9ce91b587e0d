package dev.quintet.cli.sobject;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SObjects;
import java.util.HexFormat;
import java.util.Optional;

/** Reads the binary form from hex digits, with any white space between them. */
final class HexInput {
    private HexInput() {}

    static Result<SObject> read(Source source, Limits limits) {
        Optional<Diagnostic> refusal = source.sizeProblem(limits).or(source::problem);
        if (refusal.isPresent()) {
            return Result.failure(refusal.get());
        }
        String text = source.text();
        StringBuilder digits = new StringBuilder();
        int last = 0;
        for (int at = 0; at < text.length(); at++) {
            if (HexFormat.isHexDigit(text.charAt(at))) {
                digits.append(text.charAt(at));
                last = at;
            } else if (!Character.isWhitespace(text.charAt(at))) {
                return bad(source, at, Wording.character(text.codePointAt(at)) + " is not a hex digit");
            }
        }
        return digits.length() % 2 != 0
                ? bad(source, last, "the last byte has only one hex digit")
                : SObjects.readBinary(Source.of(source.name(), HexFormat.of().parseHex(digits)), limits);
    }

    private static Result<SObject> bad(Source source, int at, String message) {
        Span place = source.span(at, source.text().offsetByCodePoints(at, 1));
        return Result.failure(Diagnostic.error("sobject/bad-binary", place, message));
    }
}
