package dev.quintet.sdl.expand;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Wording;
import java.util.Arrays;
import java.util.Locale;

/** The stack of pieces that wait for their rule to finish. It holds their numbers, which the collector need not trace. */
final class Unfinished {
    // Bounds the memory of one page, whatever the steps limit. The sequence under way is one of them.
    private static final int MOST = 5_000_000;

    private int[] numbers = new int[16];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void push(Piece piece) {
        if (size == numbers.length) {
            grow(piece);
        }
        numbers[size++] = piece.number;
    }

    int pop() {
        return numbers[--size];
    }

    private void grow(Piece piece) {
        if (size == MOST - 1) {
            String message = String.format(
                    Locale.ROOT,
                    "the page does not end: at %s, more than %,d sequences are unfinished",
                    Wording.quote(piece.owner.text()),
                    MOST);
            throw new DiagnosticException(Diagnostic.error(Limit.STEPS.code(), piece.owner, message)
                    .withHint("`quintet check` lists the rules that can never finish"));
        }
        numbers = Arrays.copyOf(numbers, Math.min(size * 2, MOST - 1));
    }
}
