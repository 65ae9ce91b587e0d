package dev.quintet.rauzy.model;

/** Which descendants a {@link Body} may lack because of an error. An end that might name one of them is not blamed. */
public enum Doubt {
    NONE,
    /** Those of a class that was read but not linked. Their names are all in the {@link Forest}. */
    UNLINKED,
    /** Any at all. */
    UNREAD;

    /** Returns the wider of the two. */
    public Doubt or(Doubt other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
