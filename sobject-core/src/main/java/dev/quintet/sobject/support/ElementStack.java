package dev.quintet.sobject.support;

import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SObject;
import java.util.Arrays;

/** The elements of all arrays that a reader has open. It grows with what is read, never with a declared length. */
public final class ElementStack {
    private SObject[] keys = new SObject[32];
    private SObject[] values = new SObject[32];
    private int size;

    /** Returns where the next element goes, which is where an array that opens now starts. */
    public int mark() {
        return size;
    }

    public void push(SObject key, SObject value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, size + size / 2);
            values = Arrays.copyOf(values, keys.length);
        }
        keys[size] = key;
        values[size++] = value;
    }

    /** Takes the elements since a mark off the stack. */
    public SArray pop(int mark) {
        SArray array = SArray.copyOf(keys, values, mark, size);
        size = mark;
        return array;
    }
}
