package dev.quintet.sobject.text;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.sobject.Context;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.support.ElementStack;
import dev.quintet.sobject.support.Extended;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Reads plain data straight from UTF-8, several times as fast as the grammar does. It knows arrays, classes, comments
 * and the usual spellings of scalars. It gives up on anything else and on every error, and the grammar starts over.
 */
public final class PlainReader {
    private final PlainScanner in;
    private final long mostDepth;
    private final ElementStack elements = new ElementStack();
    private int depth;

    private PlainReader(byte[] utf8, Limits limits) {
        this.in = new PlainScanner(utf8);
        this.mostDepth = limits.get(Limit.DEPTH);
    }

    /** Returns what the grammar would, or nothing. */
    public static Optional<SObject> read(Source source, Context context, Limits limits) {
        return context == Context.STRING
                ? Optional.empty()
                : utf8(source).flatMap(bytes -> limits.onDeepStack(() -> new PlainReader(bytes, limits).all(context)));
    }

    private static Optional<byte[]> utf8(Source source) {
        // UTF-16 and byte-order marks show in the first two bytes.
        Optional<byte[]> saved = source.bytes().filter(it -> it.length > 1 && it[0] > 0 && it[1] != 0);
        if (saved.isPresent() && source.requestedEncoding().isEmpty()) {
            return saved;
        }
        return source.problem().isPresent() || Extended.hasLoneSurrogate(source.text())
                ? Optional.empty()
                : Optional.of(source.text().getBytes(StandardCharsets.UTF_8));
    }

    private Optional<SObject> all(Context context) {
        try {
            in.skipSpace(false);
            SObject object = context == Context.ARRAY ? elements(PlainScanner.END) : object();
            object = context == Context.SELECTION ? in.asSelector(object) : object;
            in.skipSpace(false);
            return in.peek() == PlainScanner.END ? Optional.of(object) : Optional.empty();
        } catch (NotPlain e) {
            return Optional.empty();
        }
    }

    private SObject object() {
        int first = in.peek();
        if (first == '[') {
            in.advance();
            SArray array = elements(']');
            in.advance();
            in.forgetKeyword();
            return array;
        }
        return first == '{' ? classed() : in.scalar();
    }

    private SObject classed() {
        String className = in.className();
        in.skipSpace(false);
        if (in.peek() == '{') {
            throw NotPlain.INSTANCE;
        }
        return object().withClass(className);
    }

    private SArray elements(int closer) {
        if (++depth > mostDepth) {
            throw NotPlain.INSTANCE;
        }
        int mark = elements.mark();
        in.skipSpace(true);
        while (in.peek() != closer) {
            SObject key = SNil.NIL;
            SObject value = object();
            boolean parted = in.skipSpace(true);
            if (in.peek() == ':' || in.peek() == '=') {
                key = in.asSelector(value);
                in.advance();
                in.skipSpace(true);
                value = object();
                parted = in.skipSpace(true);
            }
            if (!parted && in.peek() != closer) {
                throw NotPlain.INSTANCE;
            }
            elements.push(key, value);
        }
        depth--;
        return elements.pop(mark);
    }
}
