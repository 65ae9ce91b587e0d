package dev.quintet.rauzy.write;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;
import dev.quintet.rauzy.limit.Budget;
import dev.quintet.rauzy.syntax.Extension;
import dev.quintet.rauzy.syntax.JsonText;
import dev.quintet.rauzy.syntax.Key;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;

/**
 * Writes JSON with a member on each line. It refuses to nest past the depth limit, so what it writes can be read again
 * under the same limits.
 */
public final class JsonWriter {
    // Indenting without end would make the text of a deep model quadratic.
    private static final String DEEPEST_INDENT = "  ".repeat(32);
    private static final int BUFFER_SIZE = 8192;

    private final Appendable out;
    private final Limits limits;
    private final Span place;
    private final Budget output;
    private final StringBuilder buffer = new StringBuilder();
    private int depth;
    private boolean hasMember;

    JsonWriter(Appendable out, Limits limits, Span place) {
        this.out = out;
        this.limits = limits;
        this.place = place;
        this.output = new Budget(limits, Limit.OUTPUT, place, "the model is too large to write out");
    }

    public JsonWriter key(Key key) {
        return key(key.word());
    }

    public JsonWriter key(String key) {
        buffer.append(hasMember ? "," : "");
        newLine();
        JsonText.quote(key, buffer).append(": ");
        hasMember = true;
        return this;
    }

    public void open() {
        allowNesting(1);
        buffer.append('{');
        depth++;
        hasMember = false;
    }

    public void close() {
        depth--;
        if (hasMember) {
            newLine();
        }
        buffer.append('}');
        hasMember = true;
    }

    public void string(String value) {
        JsonText.quote(value, buffer);
    }

    public void bool(boolean value) {
        buffer.append(value);
    }

    /** Writes an array of strings on one line. */
    public <T> void strings(Iterable<T> items, Function<T, String> text) {
        allowNesting(1);
        String separator = "";
        buffer.append('[');
        for (T item : items) {
            JsonText.quote(text.apply(item), buffer.append(separator));
            separator = ", ";
            drainIfFull();
        }
        buffer.append(']');
    }

    /** Writes an unknown member. */
    public void extension(Extension extension) {
        for (String json : extension.values()) {
            allowNesting(JsonText.depth(json));
            key(extension.key()).buffer.append(json);
        }
    }

    void finish() {
        buffer.append('\n');
        drain();
    }

    private void newLine() {
        drainIfFull();
        buffer.append('\n').append(DEEPEST_INDENT, 0, Math.min(2 * depth, DEEPEST_INDENT.length()));
    }

    private void allowNesting(int levels) {
        if (depth + levels > limits.get(Limit.DEPTH)) {
            throw new DiagnosticException(
                    limits.exceeded(Limit.DEPTH, place, "the model nests too deeply to write out"));
        }
    }

    private void drainIfFull() {
        if (buffer.length() >= BUFFER_SIZE) {
            drain();
        }
    }

    private void drain() {
        output.spend(buffer.length());
        try {
            out.append(buffer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        buffer.setLength(0);
    }
}
