package dev.quintet.sobject.text;

/** Ends the direct reading of a text, so that the grammar can take over. */
final class NotPlain extends RuntimeException {
    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace and no state, and never reaches a caller.
    static final NotPlain INSTANCE = new NotPlain();

    private static final long serialVersionUID = 1L;

    private NotPlain() {
        super(null, null, false, false);
    }
}
