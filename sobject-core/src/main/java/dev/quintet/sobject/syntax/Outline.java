package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;

/** Collects the elements that have a key, or that hold some that do, with their places. */
final class Outline {
    // In order of position. Those inside an element are on top when it ends.
    private final List<Symbol> symbols = new ArrayList<>();
    private final Map<ParserRuleContext, Span> firstObjects = new HashMap<>();

    void object(ParserRuleContext rule) {
        if (rule.getParent() instanceof SObjectParser.ElementContext) {
            firstObjects.putIfAbsent(rule.getParent(), Spans.of(rule));
        }
    }

    void element(ParserRuleContext rule, int position, SObject key, SObject value) {
        Span span = Spans.of(rule);
        Span first = Objects.requireNonNull(firstObjects.remove(rule));
        int inner = symbols.size();
        while (inner > 0 && symbols.get(inner - 1).span().start() >= span.start()) {
            inner--;
        }
        List<Symbol> children = symbols.subList(inner, symbols.size());
        boolean hasKey = !key.equals(SNil.NIL);
        if (hasKey || !children.isEmpty()) {
            Span nameSpan = hasKey ? first : Spans.of(rule.getStart());
            String name = hasKey ? name(first) : "[" + position + "]";
            Symbol symbol = new Symbol(name, kind(value), span, nameSpan, detail(value), children);
            children.clear();
            symbols.add(symbol);
        }
    }

    List<Symbol> symbols() {
        return List.copyOf(symbols);
    }

    private static String name(Span key) {
        return Wording.shorten(key.source().text().substring(key.start(), Math.min(key.end(), key.start() + 200)));
    }

    private static Symbol.Kind kind(SObject value) {
        if (value instanceof SArray array) {
            return array.hasKeys() ? Symbol.Kind.OBJECT : Symbol.Kind.ARRAY;
        }
        return value.isConstant() ? Symbol.Kind.PROPERTY : Symbol.Kind.VARIABLE;
    }

    private static String detail(SObject value) {
        if (value instanceof SArray array) {
            String className = array.className()
                    .map(name -> "{" + Wording.shorten(name) + "} ")
                    .orElse("");
            return className + "array of " + array.size();
        }
        return value.type().label() + (value.weight() < 100 ? " " + value : "");
    }
}
