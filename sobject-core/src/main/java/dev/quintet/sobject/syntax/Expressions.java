package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SObject;
import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Nests the operands on the stack of an {@link ObjectBuilder} by precedence. An operator waits until one follows that
 * binds no tighter, or its expression ends.
 */
final class Expressions {
    private final Deque<Parsed> stack;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private final Findings findings;

    private record Waiting(Operator operator, ParserRuleContext infix) {}

    Expressions(Deque<Parsed> stack, Findings findings) {
        this.stack = stack;
        this.findings = findings;
    }

    /** Tells whether the rule can be dropped from the tree. */
    boolean take(ParserRuleContext rule) {
        switch (rule.getRuleIndex()) {
            case SObjectParser.RULE_prefix -> {
                findings.checkDepth(rule.getParent().getChildCount(), rule);
                return false;
            }
            case SObjectParser.RULE_suffix -> suffix(rule);
            case SObjectParser.RULE_operand -> prefixes(rule);
            case SObjectParser.RULE_infix -> infix(rule);
            case SObjectParser.RULE_expression -> applyWaiting(rule, Infixes.LOOSEST);
            default -> {}
        }
        return true;
    }

    private void suffix(ParserRuleContext rule) {
        Parsed right = stack.pop();
        Parsed left = stack.pop();
        push(
                switch (rule.getStart().getType()) {
                    case SObjectLexer.DOT -> SExpression.of(Operator.SELECT, left.value(), right.asSelector());
                    case SObjectLexer.OPEN_BRACKET -> SExpression.of(Operator.INDEX, left.value(), right.value());
                    default -> SExpression.of(Operator.CALL, left.asSelector(), right.value());
                },
                rule);
    }

    private void prefixes(ParserRuleContext operand) {
        for (int i = operand.getChildCount() - 1; i >= 0; i--) {
            String signs = operand.getChild(i).getText();
            Operator operator =
                    signs.equals("!") ? Operator.NOT : signs.equals("+") ? Operator.POSITIVE : Operator.NEGATE;
            for (int n = 0; n < signs.length(); n++) {
                push(SExpression.of(operator, pop()), operand);
            }
        }
        Waiting before = lastIn(operand.getParent());
        if (before != null && before.operator() == Operator.PLUS && isPlusMinus(before.infix())) {
            push(SExpression.of(Operator.NEGATE, pop()), operand);
        }
    }

    private void infix(ParserRuleContext infix) {
        Operator operator = Infixes.of(infix.getStart());
        Parsed middle = operator == Operator.CONDITIONAL ? stack.pop() : null;
        applyWaiting(infix.getParent(), Infixes.precedence(operator));
        if (middle != null) {
            warnOfChain(stack.element(), infix.getStart());
            stack.push(middle);
        }
        Waiting before = lastIn(infix.getParent());
        Operator approximate = before != null && isPlusMinus(infix) ? Infixes.withFuzz(before.operator()) : null;
        if (approximate != null) {
            waiting.pop();
        }
        waiting.push(new Waiting(approximate != null ? approximate : operator, infix));
    }

    private void applyWaiting(ParserRuleContext expression, int loosest) {
        for (Waiting last = lastIn(expression);
                last != null && Infixes.precedence(last.operator()) >= loosest;
                last = lastIn(expression)) {
            waiting.pop();
            SObject[] operands = new SObject[last.operator().arity()];
            for (int i = operands.length - 1; i >= 0; i--) {
                operands[i] = pop();
            }
            push(SExpression.of(last.operator(), operands), last.infix());
        }
    }

    private void warnOfChain(Parsed condition, Token question) {
        Token earlier = condition.question();
        if (earlier != null) {
            findings.advise(Diagnostic.warning(
                            "sobject/conditional-chain",
                            Spans.of(question),
                            "`a ? b : c ? d : e` means `(a ? b : c) ? d : e`, which is not what it means in C")
                    .withRelated(Spans.of(earlier), "this whole conditional is the condition")
                    .withHint("add parentheses, as in `a ? b : (c ? d : e)`"));
        }
    }

    private @Nullable Waiting lastIn(ParserRuleContext expression) {
        Waiting last = waiting.peek();
        return last != null && last.infix().getParent().equals(expression) ? last : null;
    }

    private static boolean isPlusMinus(ParserRuleContext infix) {
        return infix.getStart().getType() == SObjectLexer.PLUS_MINUS;
    }

    private SObject pop() {
        return stack.pop().value();
    }

    private void push(SExpression expression, ParserRuleContext rule) {
        findings.checkDepth(expression.depth(), rule);
        stack.push(
                new Parsed(expression, null, expression.operator() == Operator.CONDITIONAL ? rule.getStart() : null));
    }
}
