package dev.quintet.rasl.syntax;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.diagnostics.antlr.TreeBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Turns each item into a record as soon as it is parsed, so that no whole tree is kept. */
final class DefinitionBuilder implements TreeBuilder<RaslParser.FileContext, Definition> {
    private final List<Item> unclaimed = new ArrayList<>();
    private final Findings diagnostics = new Findings();
    private final Room room;
    private final ValueBuilder values;

    DefinitionBuilder(Limits limits) {
        this.room = new Room(limits);
        this.values = new ValueBuilder(limits, diagnostics);
    }

    @Override
    public boolean take(ParserRuleContext rule) {
        if (rule instanceof RaslParser.ItemContext item) {
            Item built = item(item);
            room.take(built);
            unclaimed.add(built);
            return true;
        }
        return rule instanceof RaslParser.SeparatorContext;
    }

    @Override
    public Result<Definition> build(RaslParser.FileContext file) {
        Span span = Spans.of(file.block() != null ? file.block() : file.items());
        List<Item> items = List.copyOf(unclaimed);
        RaslParser.HeaderContext header = file.header();
        if (header == null) {
            return Result.of(new Definition(span, Optional.empty(), items), diagnostics.list());
        }
        Optional<Name> command = Optional.ofNullable(header.command).map(DefinitionBuilder::name);
        Item root = new Item.Element(Spans.of(header.root).to(span), name(header.root), false, items);
        Definition.Header names = new Definition.Header(command, name(header.doctype));
        return Result.of(
                new Definition(Spans.of(header).to(span), Optional.of(names), List.of(root)), diagnostics.list());
    }

    private Item item(RaslParser.ItemContext item) {
        Span span = Spans.of(item);
        if (item.getChild(0) instanceof RaslParser.ElementContext element) {
            return new Item.Element(span, name(element.getStart()), element.repeated != null, claimInside(span));
        } else if (item.getChild(0) instanceof RaslParser.AttributeContext attribute) {
            if (attribute.sign.getType() == RaslLexer.COLON) {
                diagnostics.add(Mistakes.colon(Spans.of(attribute.sign)));
            }
            Value value = attribute.word != null ? values.word(attribute.word) : values.value(attribute.value());
            return new Item.Attribute(span, name(attribute.name), value);
        } else if (item.getChild(0) instanceof RaslParser.RecursionContext recursion) {
            return new Item.Recursion(span, name(recursion.NAME().getSymbol()));
        }
        return new Item.Text(span, values.value(item.value()));
    }

    /** Inner items are finished first, so an element's own are the last ones made. */
    private List<Item> claimInside(Span element) {
        int first = unclaimed.size();
        while (first > 0 && unclaimed.get(first - 1).span().start() > element.start()) {
            first--;
        }
        List<Item> inside = unclaimed.subList(first, unclaimed.size());
        List<Item> claimed = List.copyOf(inside);
        inside.clear();
        return claimed;
    }

    private static Name name(Token token) {
        return new Name(Spans.of(token), token.getText());
    }
}
