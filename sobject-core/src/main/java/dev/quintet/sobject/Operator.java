package dev.quintet.sobject;

/** What an {@link SExpression} does. An approximate comparison has the fuzz as its third operand. */
public enum Operator {
    /** {@code +a}. */
    POSITIVE("+", 1),
    /** {@code -a}. */
    NEGATE("-", 1),
    /** {@code !a}. */
    NOT("!", 1),
    /** {@code a + b}. */
    PLUS("+", 2),
    /** {@code a - b}. */
    MINUS("-", 2),
    /** {@code a * b}. */
    TIMES("*", 2),
    /** {@code a / b}. */
    DIVIDE("/", 2),
    /** {@code a % b}. */
    MODULO("%", 2),
    /** {@code a ~ b}. */
    CONCAT("~", 2),
    /** {@code a < b}. */
    LESS("<", 2),
    /** {@code a < b +- fuzz}. */
    LESS_APPROX("<", 3),
    /** {@code a <= b}. */
    LESS_EQUAL("<=", 2),
    /** {@code a <= b +- fuzz}. */
    LESS_EQUAL_APPROX("<=", 3),
    /** {@code a > b}. */
    GREATER(">", 2),
    /** {@code a > b +- fuzz}. */
    GREATER_APPROX(">", 3),
    /** {@code a >= b}. */
    GREATER_EQUAL(">=", 2),
    /** {@code a >= b +- fuzz}. */
    GREATER_EQUAL_APPROX(">=", 3),
    /** {@code a == b}. */
    EQUAL("==", 2),
    /** {@code a == b +- fuzz}. */
    EQUAL_APPROX("==", 3),
    /** {@code a != b}. */
    NOT_EQUAL("!=", 2),
    /** {@code a != b +- fuzz}. */
    NOT_EQUAL_APPROX("!=", 3),
    /** {@code a && b}. */
    AND("&&", 2),
    /** {@code a || b}. */
    OR("||", 2),
    /** {@code a ? b : c}. */
    CONDITIONAL("?", 3),
    /** {@code a, b}. */
    SEQUENCE(",", 2),
    /** {@code a.b}. */
    SELECT(".", 2),
    /** {@code a[b]}; the second operand is the array in brackets. */
    INDEX("[", 2),
    /** {@code a(b)}; the second operand is the array of arguments. */
    CALL("(", 2);

    private final String sign;
    private final int arity;

    Operator(String sign, int arity) {
        this.sign = sign;
        this.arity = arity;
    }

    /** Returns the operator's first sign in text. */
    public String sign() {
        return sign;
    }

    /** Returns the number of operands. */
    public int arity() {
        return arity;
    }

    /** Tells whether the second operand is always an array without a class, as for an index and a call. */
    public boolean takesArray() {
        return this == INDEX || this == CALL;
    }
}
