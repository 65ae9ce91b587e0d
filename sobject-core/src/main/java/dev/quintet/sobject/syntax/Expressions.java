package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SObject;
import java.util.Deque;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Applies each operator to the stack of an {@link ObjectBuilder} as soon as its last operand has matched. */
final class Expressions {
    private final Deque<Parsed> stack;
    private final Findings findings;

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
            case SObjectParser.RULE_consequence -> {
                return false;
            }
            case SObjectParser.RULE_suffix -> suffix(rule);
            case SObjectParser.RULE_relation -> relation(rule);
            case SObjectParser.RULE_sequence -> conditional(rule.getParent());
            case SObjectParser.RULE_operand -> {
                prefixes(rule);
                infix(rule);
            }
            case SObjectParser.RULE_product,
                    SObjectParser.RULE_comparison,
                    SObjectParser.RULE_conjunction,
                    SObjectParser.RULE_disjunction -> infix(rule);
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
        ParserRuleContext product = operand.getParent();
        Token before = operatorBefore(product);
        if (before != null && before.getType() == SObjectLexer.PLUS_MINUS && operatorBefore(operand) == null) {
            push(SExpression.of(Operator.NEGATE, pop()), operand);
        }
    }

    private void infix(ParserRuleContext right) {
        Token sign = operatorBefore(right);
        if (sign != null) {
            SObject second = pop();
            push(SExpression.of(binary(sign), pop(), second), right);
            right.getParent().removeLastChild();
        }
    }

    /** Operands and operators leave the tree once they are applied, so a chain holds at most one of each. */
    private static @Nullable Token operatorBefore(ParserRuleContext operand) {
        ParserRuleContext chain = operand.getParent();
        return chain.getChildCount() == 2 ? ((TerminalNode) chain.getChild(0)).getSymbol() : null;
    }

    private void relation(ParserRuleContext rule) {
        boolean approximate = rule.getChildCount() == 2;
        SObject[] operands = new SObject[approximate ? 3 : 2];
        for (int i = operands.length - 1; i >= 0; i--) {
            operands[i] = pop();
        }
        push(SExpression.of(comparison(rule.getStart().getText(), approximate), operands), rule);
    }

    private void conditional(ParserRuleContext chain) {
        if (chain.getChildCount() < 2) {
            return;
        }
        ParserRuleContext consequence = (ParserRuleContext) chain.getChild(0);
        SObject otherwise = pop();
        SObject then = pop();
        Parsed condition = stack.pop();
        Token earlier = condition.question();
        if (earlier != null) {
            findings.advise(Diagnostic.warning(
                            "sobject/conditional-chain",
                            Spans.of(consequence.getStart()),
                            "`a ? b : c ? d : e` means `(a ? b : c) ? d : e`, which is not what it means in C")
                    .withRelated(Spans.of(earlier), "this whole conditional is the condition")
                    .withHint("add parentheses, as in `a ? b : (c ? d : e)`"));
        }
        SExpression whole = SExpression.of(Operator.CONDITIONAL, condition.value(), then, otherwise);
        findings.checkDepth(whole.depth(), consequence);
        stack.push(new Parsed(whole, null, consequence.getStart()));
        chain.removeLastChild();
    }

    private static Operator binary(Token sign) {
        return switch (sign.getType()) {
            case SObjectLexer.PLUS, SObjectLexer.PLUS_MINUS -> Operator.PLUS;
            case SObjectLexer.MINUS -> Operator.MINUS;
            case SObjectLexer.TIMES -> Operator.TIMES;
            case SObjectLexer.DIVIDE -> Operator.DIVIDE;
            case SObjectLexer.MODULO -> Operator.MODULO;
            case SObjectLexer.CONCAT -> Operator.CONCAT;
            case SObjectLexer.AND -> Operator.AND;
            case SObjectLexer.OR -> Operator.OR;
            default -> Operator.SEQUENCE;
        };
    }

    private static Operator comparison(String sign, boolean approximate) {
        return switch (sign) {
            case "<" -> approximate ? Operator.LESS_APPROX : Operator.LESS;
            case "<=" -> approximate ? Operator.LESS_EQUAL_APPROX : Operator.LESS_EQUAL;
            case ">" -> approximate ? Operator.GREATER_APPROX : Operator.GREATER;
            case ">=" -> approximate ? Operator.GREATER_EQUAL_APPROX : Operator.GREATER_EQUAL;
            case "==" -> approximate ? Operator.EQUAL_APPROX : Operator.EQUAL;
            default -> approximate ? Operator.NOT_EQUAL_APPROX : Operator.NOT_EQUAL;
        };
    }

    private SObject pop() {
        return stack.pop().value();
    }

    private void push(SExpression expression, ParserRuleContext rule) {
        findings.checkDepth(expression.depth(), rule);
        stack.push(new Parsed(expression));
    }
}
