package dev.quintet.sobject;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.sobject.eval.Evaluator;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of elements, each a key and a value: a list where the keys are nil, and a dictionary where they are not.
 * Keys may repeat, and the last one counts.
 *
 * <p>The methods that change an array return a copy with the same class. A negative position counts from the end, and
 * one out of bounds is an {@link IndexOutOfBoundsException}.
 */
public final class SArray extends SObject {
    /** The array without elements or class. */
    public static final SArray EMPTY = new SArray(null, new SObject[0], null);

    private static final int LONGEST_SCAN = 16;

    private final SObject @Nullable [] keys; // null when all are nil
    private final SObject[] values;
    private final int depth;
    private final int weight;
    private final boolean constant;
    private final boolean constantKeys;
    private @Nullable KeyIndex index; // made on first use; racing threads make equal, immutable ones

    private SArray(SObject @Nullable [] keys, SObject[] values, @Nullable String className) {
        super(className);
        this.keys = keys;
        this.values = values;
        Tally tally = new Tally();
        if (keys != null) {
            for (SObject key : keys) {
                tally.add(key);
            }
        }
        this.constantKeys = tally.isConstant();
        for (SObject value : values) {
            tally.add(value);
        }
        this.depth = tally.depth();
        this.weight = tally.weight(1 + (keys == null ? values.length : 0));
        this.constant = tally.isConstant();
    }

    /** Makes a list. */
    public static SArray of(SObject... values) {
        return new SArray(null, copy(values, 0, values.length), null);
    }

    /** Makes a list. */
    public static SArray of(List<? extends SObject> values) {
        return new SArray(null, values.toArray(new SObject[0]), null);
    }

    /** Makes a dictionary with string keys, in the map's order. */
    public static SArray of(Map<String, ? extends SObject> entries) {
        return of(entries.keySet().stream().map(SString::of).toList(), List.copyOf(entries.values()));
    }

    /** Makes an element for each value. Keys that are missing are nil, and keys that are left over are ignored. */
    public static SArray of(List<? extends SObject> keys, List<? extends SObject> values) {
        SObject[] padded = Arrays.copyOf(keys.toArray(new SObject[0]), values.size());
        Arrays.fill(padded, Math.min(keys.size(), padded.length), padded.length, SNil.NIL);
        return adopt(padded, values.toArray(new SObject[0]), null);
    }

    /** Copies the elements from the same range of two arrays. */
    public static SArray copyOf(SObject[] keys, SObject[] values, int from, int to) {
        return from == to
                ? EMPTY
                : new SArray(allNil(keys, from, to) ? null : copy(keys, from, to), copy(values, from, to), null);
    }

    /** Returns the number of elements. */
    public int size() {
        return values.length;
    }

    /** Tells whether any key is something else than nil. */
    public boolean hasKeys() {
        return keys != null;
    }

    /** Returns the key of an element, counted from 0. */
    public SObject key(int position) {
        Objects.checkIndex(position, values.length);
        return keys == null ? SNil.NIL : keys[position];
    }

    /** Returns the value of an element, counted from 0. */
    public SObject value(int position) {
        return values[position];
    }

    /** Returns the keys, in order. */
    public List<SObject> keys() {
        return keys == null ? Collections.nCopies(size(), SNil.NIL) : Collections.unmodifiableList(Arrays.asList(keys));
    }

    /** Returns the values, in order. */
    public List<SObject> values() {
        return Collections.unmodifiableList(Arrays.asList(values));
    }

    /** Tells whether all keys are {@linkplain #isConstant() constant}, so that none depends on an environment. */
    public boolean hasConstantKeys() {
        return constantKeys;
    }

    /** Returns the position of the last element with an equal key, or -1. A large array is indexed on first use. */
    public int indexOf(SObject key) {
        if (keys == null || keys.length <= LONGEST_SCAN) {
            return keys == null
                    ? (key.equals(SNil.NIL) ? size() - 1 : -1)
                    : Arrays.asList(keys).lastIndexOf(key);
        }
        KeyIndex known = index;
        if (known == null) {
            known = new KeyIndex(keys);
            index = known;
        }
        return known.lastIndexOf(key);
    }

    /** Like {@link #indexOf(SObject)}, after resolving the references in the strings of the keys. */
    public int indexOf(SObject key, Environment environment) {
        return Evaluator.run(environment, it -> it.indexOf(this, key));
    }

    /** Returns the value of the last element with a string key. */
    public Optional<SObject> lookup(String key) {
        return valueAt(indexOf(SString.of(key)));
    }

    /** Returns the value of the last element with the key. */
    public Optional<SObject> lookup(SObject key, Environment environment) {
        return valueAt(indexOf(key, environment));
    }

    /** Returns this with an element inserted. */
    public SArray insert(int position, SObject key, SObject value) {
        return insert(position, single(key, value));
    }

    /** Returns this with the elements of another array inserted. */
    public SArray insert(int position, SArray elements) {
        return replace(position, 0, elements);
    }

    /** Returns this with one more element at the end. */
    public SArray append(SObject key, SObject value) {
        return concat(single(key, value));
    }

    /** Returns this followed by the elements of another array. */
    public SArray concat(SArray elements) {
        return insert(size(), elements);
    }

    /** Returns this without an element. */
    public SArray remove(int position) {
        return remove(position, 1);
    }

    /** Returns this without some elements. */
    public SArray remove(int position, int count) {
        return replace(position, count, EMPTY);
    }

    /** Returns this without the last element that has the key, if any has. */
    public SArray remove(SObject key, Environment environment) {
        int position = indexOf(key, environment);
        return position < 0 ? this : remove(position);
    }

    /** Returns this with another key, another value or both in one element. Null keeps what is there. */
    public SArray replace(int position, @Nullable SObject key, @Nullable SObject value) {
        int at = Objects.checkIndex(position < 0 ? position + size() : position, size());
        return replace(at, 1, single(key == null ? key(at) : key, value == null ? value(at) : value));
    }

    /** Returns this with some elements replaced by those of another array. */
    public SArray replace(int position, int count, SArray elements) {
        int start = Objects.checkFromIndexSize(position < 0 ? position + size() : position, count, size());
        SObject[] newValues = splice(values, start, count, elements.values);
        return hasKeys() || elements.hasKeys()
                ? adopt(splice(allKeys(), start, count, elements.allKeys()), newValues, className)
                : new SArray(null, newValues, className);
    }

    /** Returns this with a new value in the last element that has a string key, or with one more element. */
    public SArray put(String key, SObject value) {
        SString name = SString.of(key);
        return put(indexOf(name), name, value);
    }

    /** Returns this with a new value in the last element that has the key, or with one more element. */
    public SArray put(SObject key, SObject value, Environment environment) {
        return put(indexOf(key, environment), key, value);
    }

    @Override
    public Type type() {
        return Type.ARRAY;
    }

    @Override
    public SArray withClass(@Nullable String name) {
        return Objects.equals(name, className) ? this : new SArray(keys, values, checkedClass(name));
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public long weight() {
        return (long) weight + classWeight();
    }

    @Override
    public boolean isConstant() {
        return constant;
    }

    @Override
    public Optional<Boolean> truth() {
        return Optional.of(values.length > 0);
    }

    @Override
    public String asString() {
        return Limits.standard().with(Limit.DEPTH, depth).onDeepStack(() -> {
            StringBuilder text = new StringBuilder();
            appendValues(text);
            return text.toString();
        });
    }

    private void appendValues(StringBuilder text) {
        for (SObject value : values) {
            if (value instanceof SArray array) {
                array.appendValues(text);
            } else {
                text.append(value.asString());
            }
        }
    }

    private SArray put(int position, SObject key, SObject value) {
        return position < 0 ? append(key, value) : replace(position, null, value);
    }

    private Optional<SObject> valueAt(int position) {
        return position < 0 ? Optional.empty() : Optional.of(values[position]);
    }

    private SObject[] allKeys() {
        return keys != null ? keys : keys().toArray(new SObject[0]);
    }

    private static SArray single(SObject key, SObject value) {
        return adopt(new SObject[] {key}, new SObject[] {value}, null);
    }

    private static SArray adopt(SObject[] keys, SObject[] values, @Nullable String className) {
        return new SArray(allNil(keys, 0, keys.length) ? null : keys, values, className);
    }

    private static boolean allNil(SObject[] keys, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(keys[i] instanceof SNil nil && nil.className == null)) {
                return false;
            }
        }
        return true;
    }

    private static SObject[] copy(SObject[] source, int from, int to) {
        SObject[] copy = new SObject[to - from];
        System.arraycopy(source, from, copy, 0, copy.length);
        return copy;
    }

    private static SObject[] splice(SObject[] source, int start, int count, SObject[] inserted) {
        SObject[] result = Arrays.copyOf(source, Math.addExact(source.length - count, inserted.length));
        System.arraycopy(inserted, 0, result, start, inserted.length);
        System.arraycopy(source, start + count, result, start + inserted.length, source.length - start - count);
        return result;
    }
}
