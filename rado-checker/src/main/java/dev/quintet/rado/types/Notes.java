package dev.quintet.rado.types;

import dev.quintet.rado.syntax.Term;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** What the types add to the text of one expression. */
public final class Notes {
    static final Notes NONE = new Notes();

    private final Set<Term> read = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private final Set<Term> packed = Collections.newSetFromMap(new IdentityHashMap<>(2));

    /** Tells whether a term gives a reference where the variable's value is meant. */
    public boolean isRead(Term term) {
        return read.contains(term);
    }

    /** Tells whether a call's arguments are the elements of its one list. */
    public boolean isPacked(Term.Call call) {
        return packed.contains(call);
    }

    void read(Term term) {
        read.add(term);
    }

    void pack(Term.Call call) {
        packed.add(call);
    }
}
