package dev.quintet.sobject;

import dev.quintet.sobject.support.Extended;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A string of Unicode characters and variable references. It never holds a NUL or a surrogate: the factories refuse
 * the first with an {@link IllegalArgumentException}, and drop surrogates that form no pair.
 *
 * <p>In the <em>extended</em> form, a reference is ESC STX, its name and ESC ETX, and ESC ESC is the character ESC.
 * Positions count code points, and a reference counts as one.
 */
public final class SString extends SObject {
    // The extended form in UTF-8, which is what both serializations hold, and which sorts by code point.
    final byte[] utf8;
    private final int depth;

    private SString(byte[] utf8, int depth, @Nullable String className) {
        super(className);
        this.utf8 = utf8;
        this.depth = depth;
    }

    /** Makes a string of exactly these characters, without references. */
    public static SString of(String text) {
        return ofExtended(Extended.escape(text));
    }

    /** Reads text in the string context, with escapes and references. */
    public static SString parse(String text) {
        return (SString) SObjects.parse(text, Context.STRING);
    }

    /** Makes a string from its extended form. If the text is no such form, it is taken as plain characters. */
    public static SString ofExtended(String extended) {
        byte[] bytes = Extended.wellFormed(extended).getBytes(StandardCharsets.UTF_8);
        int depth = Extended.depth(bytes, 0, bytes.length);
        return depth >= 0
                ? new SString(bytes, depth, null)
                : fromUtf8(bytes, 0, bytes.length).orElseGet(() -> of(extended));
    }

    /** Copies the extended form from a range of UTF-8, or returns nothing if the bytes are no such form. */
    public static Optional<SString> fromUtf8(byte[] bytes, int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        byte[] copy = new byte[to - from];
        System.arraycopy(bytes, from, copy, 0, copy.length);
        int depth = Extended.depth(bytes, from, to);
        if (depth < 0) {
            copy = Extended.mend(copy);
            depth = Extended.depth(copy, 0, copy.length);
        }
        return Optional.ofNullable(depth < 0 ? null : new SString(copy, depth, null));
    }

    /** Returns the extended form. */
    public String extended() {
        return new String(utf8, StandardCharsets.UTF_8);
    }

    /** Returns the number of bytes of the extended form in UTF-8. */
    public int utf8Length() {
        return utf8.length;
    }

    /** Copies the extended form in UTF-8 into an array. */
    public void copyUtf8(byte[] target, int offset) {
        System.arraycopy(utf8, 0, target, offset, utf8.length);
    }

    /** Returns the number of characters and references. */
    public int length() {
        return Extended.count(utf8);
    }

    /** Returns this followed by another string, with this one's class. */
    public SString concat(SString other) {
        return splice(utf8.length, utf8.length, other);
    }

    /** Returns this followed by plain characters. */
    public SString append(String text) {
        return concat(of(text));
    }

    /** Returns this with plain characters inserted. The position -1, or one past the end, appends. */
    public SString insert(int position, String text) {
        return replace(position, 0, of(text));
    }

    /** Returns this with a stretch replaced by plain characters. */
    public SString replace(int position, int count, String text) {
        return replace(position, count, of(text));
    }

    /** Returns this with a stretch replaced. The position -1 is the end, and the count -1 is all the rest. */
    public SString replace(int position, int count, SString other) {
        if (position < -1 || count < -1) {
            throw new IndexOutOfBoundsException("no stretch of " + count + " at " + position);
        }
        int start = position < 0 ? utf8.length : Extended.skip(utf8, 0, position);
        return splice(start, count < 0 ? utf8.length : Extended.skip(utf8, start, count), other);
    }

    /** Returns a stretch, without a class. A negative position counts from the end, and the count -1 is all the rest. */
    public SString part(int position, int count) {
        int length = length();
        int first = position < 0 ? position + length : position;
        if (first < 0 || first > length || count < -1) {
            throw new IndexOutOfBoundsException("no stretch of " + count + " at " + position + " in " + length);
        }
        int start = Extended.skip(utf8, 0, first);
        return fromUtf8(utf8, start, count < 0 ? utf8.length : Extended.skip(utf8, start, count))
                .orElseThrow();
    }

    /** Returns the text of {@link #part}, with the references in it resolved. */
    public String substring(int position, int count, Environment environment) {
        return part(position, count).resolve(environment).asString();
    }

    @Override
    public Type type() {
        return Type.STRING;
    }

    @Override
    public SString withClass(@Nullable String name) {
        return new SString(utf8, depth, checkedClass(name));
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public long weight() {
        // Text spells the four bytes around a name with a single `$`.
        return Math.max(1, depth == 0 ? utf8.length : utf8.length / 3) + (long) classWeight();
    }

    @Override
    public boolean isConstant() {
        return depth == 0;
    }

    @Override
    public Optional<Boolean> truth() {
        return Optional.of(utf8.length > 0);
    }

    @Override
    public String asString() {
        return Extended.readable(extended());
    }

    private SString splice(int start, int end, SString other) {
        byte[] bytes = Arrays.copyOf(utf8, Math.addExact(utf8.length - (end - start), other.utf8.length));
        other.copyUtf8(bytes, start);
        System.arraycopy(utf8, end, bytes, start + other.utf8.length, utf8.length - end);
        int deepest = start == end ? Math.max(depth, other.depth) : Extended.depth(bytes, 0, bytes.length);
        return new SString(bytes, deepest, className);
    }
}
