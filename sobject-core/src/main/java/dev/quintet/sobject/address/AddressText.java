package dev.quintet.sobject.address;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.sobject.Context;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SObjects;
import java.util.List;
import java.util.Optional;

/** Reads an address, which may leave out the {@code NIL} at its start. */
public final class AddressText {
    private static final String ROOT = "NIL";

    private AddressText() {}

    public static Result<SObject> read(String text, Limits limits) {
        String stripped = text.stripLeading();
        Source source = Source.of("<address>", text);
        if (stripped.startsWith(".")) {
            Result<SObject> whole = SObjects.read(Source.of(source.name(), ROOT + text), Context.EXPRESSION, limits);
            return whole.hasErrors()
                    ? Result.failure(whole.diagnostics().stream()
                            .map(it -> moved(it, source))
                            .toList())
                    : whole;
        }
        Result<SObject> address = SObjects.read(source, Context.EXPRESSION, limits);
        return stripped.startsWith("[") ? limits.onDeepStack(() -> address.map(AddressText::rooted)) : address;
    }

    /** Points an error at the address as it was written, without the root in front. */
    private static Diagnostic moved(Diagnostic error, Source written) {
        List<Diagnostic.Related> related = error.related().stream()
                .map(it -> new Diagnostic.Related(moved(it.span(), written), it.message()))
                .toList();
        return new Diagnostic(
                error.code(),
                error.severity(),
                moved(error.span(), written),
                error.message(),
                related,
                error.hint(),
                Optional.empty());
    }

    private static Span moved(Span span, Source written) {
        return span.isPlaced()
                ? written.span(Math.max(0, span.start() - ROOT.length()), Math.max(0, span.end() - ROOT.length()))
                : written.unplaced();
    }

    /** The brackets that the text starts with were read as an array, which is the leftmost operand. */
    private static SObject rooted(SObject address) {
        if (address instanceof SExpression expression) {
            return expression.withOperand(0, rooted(expression.operand(0)));
        }
        SArray brackets = address.asArray();
        return brackets.hasKeys() || brackets.size() > 2 ? address : SExpression.of(Operator.INDEX, SNil.NIL, brackets);
    }
}
