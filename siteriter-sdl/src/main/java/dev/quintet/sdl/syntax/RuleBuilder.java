package dev.quintet.sdl.syntax;

import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.diagnostics.antlr.TreeBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Takes each part of a {@link Rule} as soon as it is parsed, so that no tree is kept. */
final class RuleBuilder implements TreeBuilder<SdlParser.FileContext, List<Rule>> {
    private final List<Rule> rules = new ArrayList<>();
    private IntStream.Builder termBounds = IntStream.builder();
    private IntStream.Builder sequenceEnds = IntStream.builder();
    private int terms;

    @Override
    public boolean take(ParserRuleContext context) {
        if (context instanceof SdlParser.TermContext) {
            Span span = Spans.of(context.getStart());
            termBounds.add(span.start()).add(span.end());
            terms++;
        } else if (context instanceof SdlParser.SequenceContext) {
            sequenceEnds.add(terms);
        } else if (context instanceof SdlParser.DefinitionContext definition) {
            rules.add(rule(definition));
            termBounds = IntStream.builder();
            sequenceEnds = IntStream.builder();
            terms = 0;
        } else {
            return false;
        }
        return true;
    }

    @Override
    public Result<List<Rule>> build(SdlParser.FileContext root) {
        return Result.of(List.copyOf(rules));
    }

    private Rule rule(SdlParser.DefinitionContext definition) {
        Span span = Spans.of(definition);
        return new Rule(
                span,
                definition.secondary != null,
                name(definition.name),
                Optional.ofNullable(definition.selector).map(RuleBuilder::name),
                new Sequences(
                        span.source(),
                        termBounds.build().toArray(),
                        sequenceEnds.build().toArray()));
    }

    private static Term.Name name(Token token) {
        return new Term.Name(Spans.of(token), token.getText());
    }
}
