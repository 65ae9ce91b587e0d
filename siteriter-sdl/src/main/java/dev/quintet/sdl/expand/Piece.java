package dev.quintet.sdl.expand;

import dev.quintet.diagnostics.Span;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A link in a sequence: any literals, joined into one text, and then at most one rule. */
final class Piece {
    /** The most characters in one text. Longer ones are split, so that an expansion can pause within them. */
    static final int LONGEST = 512;

    private static final int SHORT = 2 * Long.BYTES;
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    /** The name of the rule that this is part of. */
    final Span owner;

    /** Its place in {@link FlatRules#piece}. */
    final int number;

    /** The number of tokens that this stands for. */
    final int steps;

    /** The rule to expand after the text. */
    final @Nullable Choice rule;

    /** The rest of the sequence. */
    final @Nullable Piece next;

    /** Whether the sequence ends with this text. */
    final boolean isLastText;

    private final short length;
    private final long first;
    private final long second;
    private final byte @Nullable [] longText;

    Piece(Span owner, int number, byte[] text, int steps, @Nullable Choice rule, @Nullable Piece next) {
        this.owner = owner;
        this.number = number;
        this.steps = steps;
        this.rule = rule;
        this.next = next;
        isLastText = rule == null && next == null;
        byte[] padded = Arrays.copyOf(text, SHORT);
        length = (short) text.length;
        first = (long) LONGS.get(padded, 0);
        second = (long) LONGS.get(padded, Long.BYTES);
        longText = length > SHORT ? text : null;
    }

    /**
     * Writes the text and returns where it ends. Most texts are a word or two, for which two stores cost far less than
     * a copy; they may spoil bytes beyond the end.
     */
    int write(byte[] buffer, int at) {
        if (longText == null) {
            LONGS.set(buffer, at, first);
            LONGS.set(buffer, at + Long.BYTES, second);
        } else {
            System.arraycopy(longText, 0, buffer, at, length);
        }
        return at + length;
    }
}
