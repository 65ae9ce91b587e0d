package dev.quintet.sobject.address;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.sobject.Context;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SObjects;

/** Reads an address, which may leave out the {@code NIL} at its start. */
public final class AddressText {
    private AddressText() {}

    public static Result<SObject> read(String text, Limits limits) {
        String stripped = text.stripLeading();
        Source source = Source.of("<address>", stripped.startsWith(".") ? "NIL" + stripped : text);
        Result<SObject> address = SObjects.read(source, Context.EXPRESSION, limits);
        return stripped.startsWith("[") ? limits.onDeepStack(() -> address.map(AddressText::rooted)) : address;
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
