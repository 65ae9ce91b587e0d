package dev.quintet.rado.syntax;

import static dev.quintet.diagnostics.Wording.quote;
import static java.util.Objects.requireNonNull;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.rado.program.Operator;
import dev.quintet.rado.syntax.TermBuilder.Built;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/** Builds runs of operators of one strength, and refuses the mixtures that need brackets. */
final class Chains {
    private static final Map<String, Operator> OPERATORS =
            Stream.of(Operator.values()).collect(Collectors.toMap(Operator::symbol, operator -> operator));

    private final Leaves leaves;

    Chains(Leaves leaves) {
        this.leaves = leaves;
    }

    Built logic(List<Token> operators, List<Built> operands) {
        if (operators.isEmpty()) {
            return operands.get(0);
        }
        refuseMixture(operators, RadoLexer.AND);
        Span span = operands.get(0).span().to(operands.get(operators.size()).span());
        boolean isAnd = operators.get(0).getType() == RadoLexer.AND;
        return new Built(new Term.Logic(span, isAnd, terms(operands)), span, height(operands));
    }

    Built comparison(List<Token> operators, List<Built> operands) {
        if (operators.size() > 1) {
            leaves.errors.add(mixed(operators.get(1), "comparisons do not chain")
                    .withHint("write `a < b and b < c`, or put one comparison in brackets"));
        }
        return fold(operators, operands);
    }

    Built product(List<Token> operators, List<Built> operands) {
        refuseMixture(operators, RadoLexer.PERCENT);
        return fold(operators, operands);
    }

    Built fold(List<Token> operators, List<Built> operands) {
        Built left = operands.get(0);
        for (int i = 0; i < operators.size(); i++) {
            Built right = operands.get(i + 1);
            Operator operator = requireNonNull(OPERATORS.get(operators.get(i).getText()));
            Term term = new Term.Binary(left.span().to(right.span()), operator, left.term(), right.term());
            left = checked(term, Math.max(left.height() + 1, right.height()));
        }
        return left;
    }

    Built checked(Term term, int height) {
        Limits limits = leaves.budget.limits();
        if (height > limits.get(Limit.DEPTH)) {
            throw new DiagnosticException(limits.exceeded(Limit.DEPTH, term.span(), "this chain is too long"));
        }
        return new Built(term, term.span(), height);
    }

    static List<Term> terms(List<Built> built) {
        return built.size() == 1
                ? List.of(built.get(0).term())
                : built.stream().map(Built::term).toList();
    }

    static int height(List<Built> built) {
        int height = 0;
        for (Built each : built) {
            height = Math.max(height, each.height());
        }
        return height;
    }

    /** The loner is an operator that shares a run with no other. */
    private void refuseMixture(List<Token> operators, int loner) {
        for (int i = 1; i < operators.size(); i++) {
            Token before = operators.get(i - 1);
            Token next = operators.get(i);
            if ((before.getType() == loner) != (next.getType() == loner)) {
                String message = quote(before.getText()) + " and " + quote(next.getText()) + " do not mix";
                leaves.errors.add(mixed(next, message).withHint("add brackets to say which comes first"));
                return;
            }
        }
    }

    private static Diagnostic mixed(Token operator, String message) {
        return Diagnostic.error("rado/mixed-operators", Spans.of(operator), message);
    }
}
