package dev.quintet.sobject;

/** How the outermost level of a text is read. */
public enum Context {
    /** One object. */
    GENERAL,
    /** One object, where a keyword is a string, as in a key. */
    SELECTION,
    /** The elements of an array, without the brackets. */
    ARRAY,
    /** An expression, without the parentheses. */
    EXPRESSION,
    /** A string, with escapes and references, and with or without quotes. */
    STRING
}
