package dev.quintet.sobject.text;

import dev.quintet.sobject.Form;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SBinary;
import dev.quintet.sobject.SBool;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SReference;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.ByteSink;
import dev.quintet.sobject.support.Numeric;
import java.util.Base64;

/** Writes the three text forms. */
public final class TextWriter {
    // In the pretty form, a flat array no heavier than this stays on one line.
    private static final int ONE_LINE = 48;

    private final ByteSink out;
    private final Quoting quoting;
    private final boolean spaced;
    private boolean pretty;
    private int indent;

    public TextWriter(ByteSink out, Form form) {
        this.out = out;
        this.quoting = new Quoting(out);
        this.spaced = form != Form.COMPACT;
        this.pretty = form == Form.PRETTY;
    }

    public void write(SObject object) {
        className(object);
        data(object);
    }

    private void className(SObject object) {
        String name = object.className().orElse(null);
        if (name != null) {
            quoting.className(name);
        }
    }

    private void data(SObject object) {
        if (object instanceof SString string) {
            quoting.string(string);
        } else if (object instanceof SInt integer) {
            Numbers.write(integer.asLong(), out);
        } else if (object instanceof SArray array) {
            elements('[', array, ']');
        } else if (object instanceof SFloat real) {
            Numbers.write(real.asDouble(), out);
        } else if (object instanceof SBool bool) {
            out.putAscii(bool.asString());
        } else if (object instanceof SExpression expression) {
            expression(expression);
        } else if (object instanceof SReference reference) {
            quoting.reference(reference.name());
        } else if (object instanceof SBinary binary) {
            binary(binary);
        } else {
            out.putAscii("nil");
        }
    }

    /** Writes an object where a bare keyword would be read as a string. */
    private void selector(SObject object) {
        guarded(object, isKeyword(object));
    }

    private void guarded(SObject object, boolean parenthesised) {
        className(object);
        if (parenthesised) {
            out.put('(');
            data(object);
            out.put(')');
        } else {
            data(object);
        }
    }

    private void elements(char opener, SArray array, char closer) {
        boolean broken = pretty && (array.depth() > 1 || array.weight() > ONE_LINE);
        out.put(opener);
        indent += broken ? 1 : 0;
        for (int i = 0; i < array.size(); i++) {
            if (broken) {
                newLine();
            } else if (i > 0) {
                punctuation(',');
            }
            if (array.hasKeys()) {
                key(array.key(i));
            }
            write(array.value(i));
        }
        if (broken) {
            indent--;
            newLine();
        }
        out.put(closer);
    }

    private void key(SObject key) {
        if (key instanceof SString string) {
            className(key);
            quoting.string(string);
            punctuation(':');
        } else if (!key.equals(SNil.NIL)) {
            selector(key);
            punctuation(':');
        }
    }

    private void binary(SBinary binary) {
        SObject id = binary.id();
        out.putAscii(id instanceof SBinary && id.className().isEmpty() ? "% " : "%");
        selector(id);
        out.put(':');
        out.put(Base64.getEncoder().encode(binary.data()));
        out.put('%');
    }

    private void expression(SExpression expression) {
        boolean wasPretty = pretty;
        pretty = false;
        out.put('(');
        SObject first = expression.operand(0);
        switch (expression.operator()) {
            case POSITIVE, NOT, NEGATE -> {
                out.putAscii(expression.operator().sign());
                spaceIf(expression.operator() == Operator.NEGATE && joinsHyphen(first));
                write(first);
            }
            case SELECT -> {
                guarded(first, first instanceof SInt); // `1.` would be a float
                out.put('.');
                selector(expression.operand(1));
            }
            case INDEX -> {
                write(first);
                elements('[', expression.operand(1).asArray(), ']');
            }
            case CALL -> {
                selector(first);
                elements('(', expression.operand(1).asArray(), ')');
            }
            default -> infix(expression);
        }
        out.put(')');
        pretty = wasPretty;
    }

    private void infix(SExpression expression) {
        Operator operator = expression.operator();
        SObject left = expression.operand(0);
        SObject right = expression.operand(1);
        write(left);
        spaceIf(spaced ? operator != Operator.SEQUENCE : operator == Operator.MINUS && isWord(left));
        out.putAscii(operator.sign());
        spaceIf(spaced || (operator == Operator.PLUS && startsWithHyphen(right)));
        write(right);
        if (operator.arity() == 3) {
            spaceIf(spaced);
            out.putAscii(operator == Operator.CONDITIONAL ? ":" : "+-");
            spaceIf(spaced);
            write(expression.operand(2));
        }
    }

    private boolean isWord(SObject object) {
        return isKeyword(object) || (object instanceof SString string && quoting.isBare(string));
    }

    /** Tells whether a hyphen in front would become part of the object. */
    private boolean joinsHyphen(SObject object) {
        return object.className().isEmpty() && (Numeric.isNumber(object) || isWord(object));
    }

    private static boolean startsWithHyphen(SObject object) {
        return object.className().isEmpty() && Numeric.isNumber(object) && Double.compare(object.asDouble(), 0) < 0;
    }

    private static boolean isKeyword(SObject object) {
        return object instanceof SNil
                || object instanceof SBool
                || (object instanceof SFloat && !Double.isFinite(object.asDouble()));
    }

    private void punctuation(char sign) {
        out.put(sign);
        spaceIf(spaced);
    }

    private void spaceIf(boolean needed) {
        if (needed) {
            out.put(' ');
        }
    }

    private void newLine() {
        out.put('\n');
        out.putAscii("  ".repeat(indent));
    }
}
