package dev.quintet.sobject.binary;

import dev.quintet.sobject.Operator;
import org.jspecify.annotations.Nullable;

/** The bits of the type byte and of an expression's control byte. */
final class Layout {
    static final int MARK = 0x80;
    static final int HAS_CLASS = 0x40;
    static final int TYPE = 0x38;
    static final int SIZE = 0x07;

    static final int NIL_OR_BOOL = 0x00;
    static final int INT = 0x08;
    static final int FLOAT = 0x10;
    static final int STRING = 0x18;
    static final int BINARY = 0x20;
    static final int ARRAY = 0x28;
    static final int EXPRESSION = 0x30;
    static final int REFERENCE = 0x38;

    /** The storage sizes, named for their bits. */
    static final int SIZE_0 = 0;

    static final int SIZE_8 = 1;
    static final int SIZE_16 = 2;
    static final int SIZE_32 = 3;
    static final int SIZE_64 = 4;

    private static final @Nullable Operator[] BY_CONTROL = new Operator[256];

    static {
        for (Operator operator : Operator.values()) {
            BY_CONTROL[control(operator)] = operator;
        }
    }

    private Layout() {}

    static int bytesOf(int size) {
        return (1 << size) >> 1;
    }

    static @Nullable Operator operator(int control) {
        return BY_CONTROL[control];
    }

    static int control(Operator operator) {
        int code = switch (operator) {
            case PLUS, POSITIVE -> 0;
            case MINUS, NEGATE -> 1;
            case TIMES -> 2;
            case DIVIDE -> 3;
            case MODULO -> 4;
            case LESS, LESS_APPROX -> 5;
            case LESS_EQUAL, LESS_EQUAL_APPROX -> 6;
            case GREATER, GREATER_APPROX -> 7;
            case GREATER_EQUAL, GREATER_EQUAL_APPROX -> 8;
            case EQUAL, EQUAL_APPROX -> 9;
            case NOT_EQUAL, NOT_EQUAL_APPROX, NOT -> 10;
            case AND -> 11;
            case OR -> 12;
            case CONDITIONAL -> 13;
            case SEQUENCE -> 14;
            case SELECT -> 15;
            case INDEX -> 16;
            case CALL -> 17;
            case CONCAT -> 18;
        };
        return code << 2 | (operator.arity() - 1);
    }
}
