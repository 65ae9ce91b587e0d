package dev.quintet.sobject.binary;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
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
import dev.quintet.sobject.support.ElementStack;
import dev.quintet.sobject.support.KeyCache;
import dev.quintet.sobject.support.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads the binary form. */
public final class BinaryReader {
    private static final int SHORT_STRING = Layout.MARK | Layout.STRING | Layout.SIZE_8;

    private final ByteWindow in;
    private final Limits limits;
    private final long mostDepth;
    private final ElementStack elements = new ElementStack();
    private final KeyCache keys;
    private int depth;

    public BinaryReader(ByteWindow in, Limits limits) {
        this.in = in;
        this.limits = limits;
        this.mostDepth = limits.get(Limit.DEPTH);
        this.keys = new KeyCache(in.isStream() ? 512 : in.end);
    }

    /** Tells whether an input starts as the binary form does: with the high bit set, and no byte-order mark. */
    public static boolean recognizes(Source source) {
        byte[] bytes = source.bytes().orElse(new byte[0]);
        if (bytes.length == 0 || bytes[0] >= 0) {
            return false;
        }
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 3));
        return !start.equals("efbbbf") && !start.startsWith("fffe") && !start.startsWith("feff");
    }

    /** Reads an object that must be all of the input. */
    public SObject only() {
        SObject object = next();
        if (in.at < in.end) {
            throw in.bad(in.at, "the object is complete but the input goes on");
        }
        return object;
    }

    public SObject next() {
        SObject object = object();
        in.checkSize(0);
        if (object.depth() > mostDepth) { // references nest inside strings too
            throw tooDeep();
        }
        return object;
    }

    private SObject object() {
        int start = in.at;
        int head = in.nextByte();
        if (head < Layout.MARK || (head & Layout.SIZE) > Layout.SIZE_64) {
            throw badHead(start);
        } else if ((head & Layout.HAS_CLASS) == 0) {
            return data(head, start);
        }
        String className = className();
        return data(head, start).withClass(className);
    }

    private SObject data(int head, int start) {
        int size = head & Layout.SIZE;
        return switch (head & Layout.TYPE) {
            case Layout.NIL_OR_BOOL -> nilOrBool(size, start);
            case Layout.INT -> SInt.of(in.nextSigned(size));
            case Layout.FLOAT -> SFloat.of(real(size));
            case Layout.STRING -> string(size);
            case Layout.ARRAY -> array(size);
            case Layout.BINARY -> binary(size);
            case Layout.EXPRESSION -> expression(size, start);
            default -> SReference.of(string(size));
        };
    }

    private SObject nilOrBool(int size, int start) {
        if (size > Layout.SIZE_16) {
            throw badHead(start);
        }
        return size == Layout.SIZE_0 ? SNil.NIL : SBool.of(size == Layout.SIZE_16);
    }

    private double real(int size) {
        long stored = in.nextSigned(size);
        return switch (size) {
            case Layout.SIZE_0, Layout.SIZE_8 -> (int) stored / 10.0;
            case Layout.SIZE_16 -> (int) stored / 100.0;
            case Layout.SIZE_32 -> Float.intBitsToFloat((int) stored);
            default -> Double.longBitsToDouble(stored);
        };
    }

    private SString string(int size) {
        int length = length(size);
        return taken(SString.fromUtf8(in.bytes, in.at, in.at + length).orElse(null), length);
    }

    private SString taken(@Nullable SString string, int length) {
        if (string == null) {
            throw in.bad(in.at, "the string holds a NUL, a stray ESC or bytes that are not UTF-8");
        }
        in.at += length;
        return string;
    }

    private SArray array(int size) {
        enter();
        int mark = elements.mark();
        for (int left = length(size); left > 0; left--) {
            elements.push(key(), object());
        }
        depth--;
        return elements.pop(mark);
    }

    private SObject key() {
        int head = in.nextByte();
        if (head == Layout.MARK) {
            return SNil.NIL;
        } else if (head == SHORT_STRING) {
            int length = length(Layout.SIZE_8);
            return taken(keys.string(in.bytes, in.at, in.at + length), length);
        }
        in.at--;
        return object();
    }

    private SBinary binary(int size) {
        enter();
        SObject id = object();
        depth--;
        int length = length(size);
        in.at += length;
        return SBinary.of(id, Arrays.copyOfRange(in.bytes, in.at - length, in.at));
    }

    private SExpression expression(int size, int start) {
        if (size != Layout.SIZE_0) {
            throw badHead(start);
        }
        Operator operator = Layout.operator(in.nextByte());
        if (operator == null) {
            throw in.bad(in.at - 1, hexAt(in.at - 1) + " is no operator, or gives it a wrong number of operands");
        }
        enter();
        SObject[] operands = new SObject[operator.arity()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = i == 1 && operator.takesArray() ? arguments() : object();
        }
        depth--;
        return SExpression.of(operator, operands);
    }

    private SArray arguments() {
        int start = in.at;
        SObject operand = object();
        if (!(operand instanceof SArray array)) {
            return SArray.of(operand);
        } else if (array.className().isPresent()) {
            throw in.bad(start, "the array of an index or call has a class");
        }
        return array;
    }

    private String className() {
        int start = in.at;
        int last = in.nextByte();
        while (last != 0) {
            last = in.nextByte();
        }
        byte[] name = Utf8.withoutSurrogates(Arrays.copyOfRange(in.bytes, start, in.at - 1));
        String text = new String(name, StandardCharsets.UTF_8);
        if (!Arrays.equals(text.getBytes(StandardCharsets.UTF_8), name)) {
            throw in.bad(start, "the class name is not UTF-8");
        }
        return text;
    }

    /** Reads a count of bytes or elements, and makes sure that at least so many bytes follow. */
    private int length(int size) {
        int start = in.at;
        long length = in.nextSigned(size);
        if (size < Layout.SIZE_64) {
            length &= (1L << (Byte.SIZE * Layout.bytesOf(size))) - 1;
        }
        if (length < 0 || !in.has(length)) {
            throw in.bad(start, "the length " + Long.toUnsignedString(length) + " goes beyond the end of the input");
        }
        return (int) length;
    }

    private void enter() {
        if (++depth > mostDepth) {
            throw tooDeep();
        }
    }

    private DiagnosticException tooDeep() {
        return new DiagnosticException(
                limits.exceeded(Limit.DEPTH, in.span(), "at " + in.place(in.at) + ", objects are nested too deeply"));
    }

    private DiagnosticException badHead(int start) {
        String why = in.bytes[start] < 0 ? " has a storage size that its type cannot have" : " lacks the high bit";
        return in.bad(start, "the type byte " + hexAt(start) + why);
    }

    private String hexAt(int offset) {
        return "0x" + HexFormat.of().toHexDigits(in.bytes[offset]);
    }
}
