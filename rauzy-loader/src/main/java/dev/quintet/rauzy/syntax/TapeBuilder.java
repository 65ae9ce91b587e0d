package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.antlr.TreeBuilder;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Puts each rule on a {@link Tape} as soon as it has matched, and lets the parse tree go. */
final class TapeBuilder implements TreeBuilder<RauzyParser.FileContext, Json> {
    private final Tape tape;

    TapeBuilder(Source source) {
        tape = new Tape(source);
    }

    @Override
    public boolean take(ParserRuleContext rule) {
        Token first = rule.getStart();
        switch (rule.getRuleIndex()) {
            case RauzyParser.RULE_value -> addValue(first, rule.getStop());
            case RauzyParser.RULE_member -> {
                addValue(first, first);
                dropWithCommas(rule);
            }
            case RauzyParser.RULE_element -> dropWithCommas(rule);
            default -> {}
        }
        return false;
    }

    @Override
    public Result<Json> build(RauzyParser.FileContext file) {
        return Result.of(tape.last());
    }

    private void addValue(Token first, Token last) {
        if (first.getStartIndex() == last.getStartIndex()) {
            tape.addLeaf(first.getStartIndex(), last.getStopIndex() + 1);
        } else {
            tape.addContainer(first.getStartIndex(), last.getStopIndex() + 1);
        }
    }

    /** The driver would drop only the item, and the commas of a long list are enough to fill the heap. */
    private static void dropWithCommas(ParserRuleContext item) {
        item.getParent().children.clear();
    }
}
