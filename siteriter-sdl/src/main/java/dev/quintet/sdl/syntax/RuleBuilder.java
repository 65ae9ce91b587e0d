package dev.quintet.sdl.syntax;

import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.diagnostics.antlr.TreeBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Turns each definition into a {@link Rule} as soon as it is parsed, so that no whole tree is kept. */
final class RuleBuilder implements TreeBuilder<SdlParser.FileContext, List<Rule>> {
    private final List<Rule> rules = new ArrayList<>();
    private final List<List<Term>> sequences = new ArrayList<>();
    private final Map<String, String> sharedTexts = new HashMap<>();

    @Override
    public boolean take(ParserRuleContext context) {
        if (context instanceof SdlParser.SequenceContext sequence) {
            sequences.add(terms(sequence));
            return true;
        }
        if (context instanceof SdlParser.DefinitionContext rule) {
            Optional<Term.Name> selector = Optional.ofNullable(rule.selector).map(this::name);
            rules.add(new Rule(
                    Spans.of(rule), rule.secondary != null, name(rule.name), selector, List.copyOf(sequences)));
            sequences.clear();
            return true;
        }
        return false;
    }

    @Override
    public Result<List<Rule>> build(SdlParser.FileContext root) {
        return Result.of(List.copyOf(rules));
    }

    private List<Term> terms(SdlParser.SequenceContext sequence) {
        Term[] terms = new Term[sequence.getChildCount()];
        for (int i = 0; i < terms.length; i++) {
            Token token = ((TerminalNode) sequence.getChild(i)).getSymbol();
            terms[i] = token.getType() == SdlLexer.NAME ? name(token) : literal(token);
        }
        return List.of(terms);
    }

    private Term.Name name(Token token) {
        return new Term.Name(Spans.of(token), shared(token.getText()));
    }

    private Term.Literal literal(Token token) {
        Span span = Spans.of(token);
        return new Term.Literal(span, shared(span.source().text().substring(span.start() + 1, span.end() - 1)));
    }

    private String shared(String text) {
        return sharedTexts.computeIfAbsent(text, first -> first);
    }
}
