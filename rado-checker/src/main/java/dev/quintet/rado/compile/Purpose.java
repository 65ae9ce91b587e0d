package dev.quintet.rado.compile;

/** What a compile is for, which decides what becomes of a configuration variable that has no value. */
public enum Purpose {
    /** It is a warning. A game without a start gets one too. */
    CHECK,
    /** It is an error if any action or trigger can read it. */
    PLAY,
    /** It is an error only where it is evaluated. */
    EVALUATE
}
