package dev.quintet.sobject.binary;

import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SBinary;
import dev.quintet.sobject.SBool;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SReference;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.ByteSink;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes the binary form, always with the smallest storage size that loses nothing. */
public final class BinaryWriter {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private final ByteSink out;

    public BinaryWriter(ByteSink out) {
        this.out = out;
    }

    public void write(SObject object) {
        if (object instanceof SString string) {
            string(object, Layout.STRING, string);
        } else if (object instanceof SInt integer) {
            long value = integer.asLong();
            number(object, Layout.INT, signedSize(value), value);
        } else if (object instanceof SArray array) {
            array(array);
        } else if (object instanceof SFloat real) {
            real(real);
        } else if (object instanceof SBool bool) {
            head(object, Layout.NIL_OR_BOOL | (bool.asBoolean() ? Layout.SIZE_16 : Layout.SIZE_8));
        } else if (object instanceof SExpression expression) {
            expression(expression);
        } else if (object instanceof SReference reference) {
            string(object, Layout.REFERENCE, reference.name());
        } else if (object instanceof SBinary binary) {
            binary(binary);
        } else {
            head(object, Layout.NIL_OR_BOOL | Layout.SIZE_0);
        }
    }

    private void string(SObject object, int type, SString string) {
        int length = string.utf8Length();
        number(object, type, unsignedSize(length), length);
        string.copyUtf8(out.reserve(length), out.size());
        out.resize(out.size() + length);
    }

    private void array(SArray array) {
        number(array, Layout.ARRAY, unsignedSize(array.size()), array.size());
        for (int i = 0; i < array.size(); i++) {
            if (!array.hasKeys()) {
                out.put(Layout.MARK);
            } else if (array.key(i) instanceof SString key) {
                string(key, Layout.STRING, key);
            } else {
                write(array.key(i));
            }
            write(array.value(i));
        }
    }

    private void real(SFloat object) {
        double value = object.asDouble();
        long bits = Double.doubleToLongBits(value);
        byte tenths = (byte) Math.rint(value * 10);
        short hundredths = (short) Math.rint(value * 100);
        if (bits == 0) {
            number(object, Layout.FLOAT, Layout.SIZE_0, 0);
        } else if (tenths != 0 && tenths / 10.0 == value) {
            number(object, Layout.FLOAT, Layout.SIZE_8, tenths);
        } else if (hundredths != 0 && hundredths / 100.0 == value) {
            number(object, Layout.FLOAT, Layout.SIZE_16, hundredths);
        } else if ((float) value == value || Double.isNaN(value)) {
            number(object, Layout.FLOAT, Layout.SIZE_32, Float.floatToIntBits((float) value));
        } else {
            number(object, Layout.FLOAT, Layout.SIZE_64, bits);
        }
    }

    private void binary(SBinary binary) {
        byte[] data = binary.data();
        int size = unsignedSize(data.length);
        head(binary, Layout.BINARY | size);
        write(binary.id());
        bigEndian(size, data.length);
        out.put(data);
    }

    private void expression(SExpression expression) {
        Operator operator = expression.operator();
        head(expression, Layout.EXPRESSION);
        out.put(Layout.control(operator));
        for (int i = 0; i < operator.arity(); i++) {
            SObject operand = expression.operand(i);
            write(i == 1 && operator.takesArray() ? shortForm(operand.asArray()) : operand);
        }
    }

    private static SObject shortForm(SArray arguments) {
        boolean single = arguments.size() == 1 && !arguments.hasKeys() && !(arguments.value(0) instanceof SArray);
        return single ? arguments.value(0) : arguments;
    }

    private void number(SObject object, int type, int size, long value) {
        head(object, type | size);
        bigEndian(size, value);
    }

    private void head(SObject object, int typeAndSize) {
        String className = object.className().orElse(null);
        if (className == null) {
            out.put(Layout.MARK | typeAndSize);
        } else {
            out.put(Layout.MARK | Layout.HAS_CLASS | typeAndSize);
            out.put(className.getBytes(StandardCharsets.UTF_8));
            out.put(0);
        }
    }

    /** Stores eight bytes whatever the size, and keeps the first few. */
    private void bigEndian(int size, long value) {
        int count = Layout.bytesOf(size);
        LONGS.set(out.reserve(Long.BYTES), out.size(), value << (Long.SIZE - Byte.SIZE * count));
        out.resize(out.size() + count);
    }

    private static int signedSize(long value) {
        if (value == (byte) value) {
            return value == 0 ? Layout.SIZE_0 : Layout.SIZE_8;
        }
        return value == (short) value ? Layout.SIZE_16 : value == (int) value ? Layout.SIZE_32 : Layout.SIZE_64;
    }

    private static int unsignedSize(int length) {
        if (length <= 0xFF) {
            return length == 0 ? Layout.SIZE_0 : Layout.SIZE_8;
        }
        return length <= 0xFFFF ? Layout.SIZE_16 : Layout.SIZE_32;
    }
}
