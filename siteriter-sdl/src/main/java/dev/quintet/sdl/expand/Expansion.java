package dev.quintet.sdl.expand;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.sdl.expand.Selectors.Selector;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The making of one page, a chunk at a time. It keeps its own stack, so the depth of the rules costs no Java stack. */
public final class Expansion {
    private static final int CHUNK_BYTES = 8192;
    private static final int OVERSHOOT_BYTES = 2 * Piece.LONGEST * Width.WIDE.bytes;

    // Clearing a new buffer would add a tenth to the time of a small page.
    private static final ThreadLocal<byte @Nullable []> SPARE_BUFFER = new ThreadLocal<>();

    private final FlatRules rules;
    private final Limits limits;
    private final Dice dice;
    private final Selectors selectors;
    private final Unfinished unfinished = new Unfinished();

    private long stepsLeft;
    private long outputLeft;
    private Piece current;
    private boolean finished;

    public Expansion(FlatRules rules, Limits limits, Choice start, String key, @Nullable Map<String, Integer> given) {
        this.rules = rules;
        this.limits = limits;
        this.dice = new Dice(key.hashCode());
        this.selectors = new Selectors(rules.selectorCount(), given);
        this.stepsLeft = limits.get(Limit.STEPS);
        this.outputLeft = limits.get(Limit.OUTPUT);
        this.current = choose(start);
    }

    public String wholePage() {
        String first = nextChunk();
        if (finished) {
            return first;
        }
        StringJoiner page = new StringJoiner("").add(first);
        while (!finished) {
            page.add(nextChunk());
        }
        return page.toString();
    }

    boolean isFinished() {
        return finished;
    }

    /** Returns the next few thousand characters. Only the last chunk can be empty. */
    String nextChunk() {
        byte[] buffer = Objects.requireNonNullElseGet(SPARE_BUFFER.get(), Expansion::newBuffer);
        SPARE_BUFFER.set(null); // the caller's selector map runs in between, and may make pages too
        Width width = rules.width();
        String chunk = width.decode(buffer, fill(buffer, (int) Math.min(CHUNK_BYTES, outputLeft * width.bytes + 1)));
        SPARE_BUFFER.set(buffer);
        outputLeft -= chunk.length();
        if (outputLeft < 0) {
            throw exceeded(Limit.OUTPUT, "the page is too long");
        } else if (stepsLeft < 0) {
            throw exceeded(Limit.STEPS, "the page takes too much work");
        }
        return chunk;
    }

    /** Expands until there are enough bytes, no steps are left or the page ends, and returns the number of bytes. */
    private int fill(byte[] buffer, int enough) {
        Piece piece = current;
        long steps = stepsLeft;
        int filled = 0;
        while (filled < enough && steps >= 0) {
            filled = piece.write(buffer, filled);
            steps -= piece.steps;
            Piece next = piece.next;
            if (piece.rule != null) {
                Piece chosen = choose(piece.rule);
                if (chosen.isLastText) {
                    // Most sequences are one word, which needs no stack.
                    filled = chosen.write(buffer, filled);
                    steps -= chosen.steps;
                } else {
                    unfinished.push(piece);
                    next = chosen;
                }
            }
            while (next == null && !unfinished.isEmpty()) {
                next = rules.piece(unfinished.pop()).next;
            }
            if (next == null) {
                finished = true;
                break;
            }
            piece = next;
        }
        current = piece;
        stepsLeft = steps;
        return filled;
    }

    private Piece choose(Choice rule) {
        Selector selector = rule.selector;
        // Rolled even for one sequence, so pages match other implementations.
        int index = selector == null
                ? dice.roll(rule.die)
                : Math.floorMod(selectors.valueOf(selector, dice), rule.sequences.length);
        return rule.sequences[index];
    }

    private DiagnosticException exceeded(Limit limit, String what) {
        finished = false; // so that a reader which is asked again does not report a clean end
        return new DiagnosticException(limits.exceeded(limit, current.owner, what));
    }

    private static byte[] newBuffer() {
        return new byte[CHUNK_BYTES + OVERSHOOT_BYTES];
    }
}
