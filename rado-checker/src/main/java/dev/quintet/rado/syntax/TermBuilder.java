package dev.quintet.rado.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.diagnostics.antlr.TreeBuilder;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.syntax.RadoParser.ArmContext;
import dev.quintet.rado.syntax.RadoParser.ComparisonContext;
import dev.quintet.rado.syntax.RadoParser.LogicContext;
import dev.quintet.rado.syntax.RadoParser.OpenContext;
import dev.quintet.rado.syntax.RadoParser.OperandContext;
import dev.quintet.rado.syntax.RadoParser.PanicContext;
import dev.quintet.rado.syntax.RadoParser.PhraseContext;
import dev.quintet.rado.syntax.RadoParser.PrimaryContext;
import dev.quintet.rado.syntax.RadoParser.ProductContext;
import dev.quintet.rado.syntax.RadoParser.StepContext;
import dev.quintet.rado.syntax.RadoParser.StepsContext;
import dev.quintet.rado.syntax.RadoParser.SuffixContext;
import dev.quintet.rado.syntax.RadoParser.SumContext;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;

/** Builds each expression and step as soon as it has matched, so that the parse tree never grows large. */
final class TermBuilder implements TreeBuilder<PhraseContext, Term> {
    private final Leaves leaves;
    private final Chains chains;
    private final Finished<Built> finished = new Finished<>();

    /** The span includes the brackets around the term, and the height counts the operators that nest without any. */
    record Built(Term term, Span span, int height) {}

    TermBuilder(Leaves leaves) {
        this.leaves = leaves;
        this.chains = new Chains(leaves);
    }

    @Override
    public boolean take(ParserRuleContext rule) {
        Built built = switch (rule.getRuleIndex()) {
            case RadoParser.RULE_expr -> finished.take(rule).get(0);
            case RadoParser.RULE_logic -> chains.logic(((LogicContext) rule).operators, finished.take(rule));
            case RadoParser.RULE_comparison ->
                chains.comparison(((ComparisonContext) rule).operators, finished.take(rule));
            case RadoParser.RULE_sum -> chains.fold(((SumContext) rule).operators, finished.take(rule));
            case RadoParser.RULE_product -> chains.product(((ProductContext) rule).operators, finished.take(rule));
            case RadoParser.RULE_suffix -> suffix((SuffixContext) rule);
            case RadoParser.RULE_operand,
                    RadoParser.RULE_open,
                    RadoParser.RULE_primary,
                    RadoParser.RULE_arm,
                    RadoParser.RULE_perform,
                    RadoParser.RULE_steps,
                    RadoParser.RULE_step,
                    RadoParser.RULE_panic -> compound(rule);
            default -> null;
        };
        if (built != null) {
            finished.put(rule, built);
        }
        return built != null;
    }

    @Override
    public Result<Term> build(PhraseContext root) {
        return leaves.result(termsIn(root).get(0));
    }

    /** Removes and returns the terms directly in a rule. */
    List<Term> termsIn(ParserRuleContext rule) {
        return Chains.terms(finished.take(rule));
    }

    private Built compound(ParserRuleContext rule) {
        List<Built> inner = finished.take(rule);
        Span span = Spans.of(rule);
        List<Term> parts = Chains.terms(inner);
        Term term;
        if (rule instanceof OperandContext operand) {
            term = operand(operand, span, parts);
        } else if (rule instanceof OpenContext) {
            term = starts(rule, RadoLexer.IF) ? new Term.If(span, parts) : parts.get(0);
        } else if (rule instanceof PrimaryContext primary) {
            term = primary(primary, span, parts);
        } else if (rule instanceof StepContext step) {
            term = step(step, inner, parts);
        } else if (rule instanceof ArmContext arm) {
            term = new Term.Arm(span, arm.path().stream().map(leaves::named).toList(), parts.get(0));
        } else if (rule instanceof PanicContext panic) {
            term = panic(panic, span, parts);
        } else if (rule instanceof StepsContext) {
            term = new Term.Perform(span, false, parts);
        } else {
            boolean braced = inner.get(0)
                            .span()
                            .source()
                            .text()
                            .charAt(inner.get(0).span().start())
                    == '{';
            term = new Term.Perform(
                    span, starts(rule, RadoLexer.SUB), braced ? parts.get(0).parts() : parts);
        }
        if (rule instanceof OperandContext || rule instanceof StepContext) {
            leaves.budget.keep(span);
        }
        return new Built(term, span, Chains.height(inner));
    }

    private static Term operand(OperandContext operand, Span span, List<Term> parts) {
        if (operand.NOT() != null) {
            return new Term.Not(span, parts.get(0));
        } else if (operand.MINUS() != null) {
            return new Term.Negate(span, parts.get(0));
        }
        return parts.get(0);
    }

    private Term primary(PrimaryContext primary, Span span, List<Term> parts) {
        return switch (primary.getStart().getType()) {
            case RadoLexer.NUMBER -> new Term.Literal(span, Rational.of(leaves.number(primary.NUMBER())));
            case RadoLexer.TRUE -> new Term.Literal(span, Value.Bool.TRUE);
            case RadoLexer.FALSE -> new Term.Literal(span, Value.Bool.FALSE);
            case RadoLexer.AMPERSAND -> new Term.Address(span, leaves.named(primary.path()));
            case RadoLexer.OPEN_PAREN -> parts.size() == 1 ? parts.get(0) : new Term.TupleOf(span, parts);
            case RadoLexer.OPEN_BRACKET -> new Term.ListOf(span, parts);
            case RadoLexer.MATCH -> match(span, parts);
            case RadoLexer.PANIC -> parts.get(0);
            default -> leaves.named(primary.path());
        };
    }

    private Term match(Span span, List<Term> parts) {
        List<Term.Arm> arms = parts.stream().skip(1).map(Term.Arm.class::cast).toList();
        for (int i = 0; i < arms.size() - 1; i++) {
            if (arms.get(i).patterns().isEmpty()) {
                leaves.error(arms.get(i).span(), "`_` takes every value that is left, so its arm comes last");
            }
        }
        return new Term.Match(span, parts.get(0), arms);
    }

    private Built suffix(SuffixContext suffix) {
        Built before = finished.takePrevious(suffix);
        List<Built> arguments = finished.take(suffix);
        Span span = before.span().to(Spans.of(suffix));
        int height = Math.max(before.height() + 1, Chains.height(arguments));
        if (suffix.NUMBER() == null) {
            return chains.checked(new Term.Call(span, before.term(), Chains.terms(arguments)), height);
        }
        if (before.term() instanceof Term.Literal literal && literal.value() instanceof Rational) {
            leaves.errors.add(Diagnostic.error(Mistakes.CODE, span, "numbers have no decimal point")
                    .withHint("write a fraction, such as `3 / 2`"));
        }
        int index = leaves.number(suffix.NUMBER())
                .min(BigInteger.valueOf(Integer.MAX_VALUE))
                .intValue();
        return chains.checked(new Term.Field(span, before.term(), index), height);
    }

    private Term step(StepContext step, List<Built> inner, List<Term> parts) {
        Span first = Spans.of(step.getStart());
        Span whole = inner.isEmpty() ? first : first.to(inner.get(0).span());
        return switch (step.getStart().getType()) {
            case RadoLexer.REQUIRE -> new Term.Require(whole, parts.get(0));
            case RadoLexer.SET -> new Term.Assign(whole, leaves.named(step.path()), parts.get(0));
            case RadoLexer.LINK -> new Term.Link(first.to(Spans.of(step.path())), leaves.named(step.path()));
            case RadoLexer.VICTORY -> new Term.End(first, Outcome.VICTORY);
            case RadoLexer.FAILURE -> new Term.End(first, Outcome.FAILURE);
            default -> parts.get(0);
        };
    }

    private Term panic(PanicContext panic, Span span, List<Term> arguments) {
        String format = panic.STRING() == null ? "" : Leaves.string(panic.STRING());
        List<String> texts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < format.length(); i++) {
            if (format.charAt(i) != '%') {
                text.append(format.charAt(i));
            } else if (format.startsWith("%%", i)) {
                text.append(format.charAt(++i));
            } else {
                texts.add(text.toString());
                text.setLength(0);
            }
        }
        texts.add(text.toString());
        return new Term.Panic(span, List.copyOf(texts), arguments);
    }

    private static boolean starts(ParserRuleContext rule, int token) {
        return rule.getStart().getType() == token;
    }
}
