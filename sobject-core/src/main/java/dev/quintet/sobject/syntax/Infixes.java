package dev.quintet.sobject.syntax;

import dev.quintet.sobject.Operator;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The infix operators: their signs, and how tightly they bind. */
final class Infixes {
    static final int LOOSEST = 1;

    private Infixes() {}

    static Operator of(Token sign) {
        return switch (sign.getType()) {
            case SObjectLexer.PLUS, SObjectLexer.PLUS_MINUS -> Operator.PLUS;
            case SObjectLexer.MINUS -> Operator.MINUS;
            case SObjectLexer.TIMES -> Operator.TIMES;
            case SObjectLexer.DIVIDE -> Operator.DIVIDE;
            case SObjectLexer.MODULO -> Operator.MODULO;
            case SObjectLexer.CONCAT -> Operator.CONCAT;
            case SObjectLexer.AND -> Operator.AND;
            case SObjectLexer.OR -> Operator.OR;
            case SObjectLexer.COMMA -> Operator.SEQUENCE;
            case SObjectLexer.QUESTION -> Operator.CONDITIONAL;
            default -> comparison(sign.getText());
        };
    }

    static int precedence(Operator operator) {
        return switch (operator) {
            case CONDITIONAL -> LOOSEST;
            case SEQUENCE -> 2;
            case OR -> 3;
            case AND -> 4;
            case PLUS, MINUS -> 6;
            case TIMES, DIVIDE, MODULO, CONCAT -> 7;
            default -> 5; // the comparisons
        };
    }

    /** Returns the approximate form of an exact comparison, or null for any other operator. */
    static @Nullable Operator withFuzz(Operator operator) {
        return switch (operator) {
            case LESS -> Operator.LESS_APPROX;
            case LESS_EQUAL -> Operator.LESS_EQUAL_APPROX;
            case GREATER -> Operator.GREATER_APPROX;
            case GREATER_EQUAL -> Operator.GREATER_EQUAL_APPROX;
            case EQUAL -> Operator.EQUAL_APPROX;
            case NOT_EQUAL -> Operator.NOT_EQUAL_APPROX;
            default -> null;
        };
    }

    private static Operator comparison(String sign) {
        return switch (sign) {
            case "<" -> Operator.LESS;
            case "<=" -> Operator.LESS_EQUAL;
            case ">" -> Operator.GREATER;
            case ">=" -> Operator.GREATER_EQUAL;
            case "==" -> Operator.EQUAL;
            default -> Operator.NOT_EQUAL;
        };
    }
}
