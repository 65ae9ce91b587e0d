package dev.quintet.sobject;

/** The ways to write an object. Each reads back as an equal object, and the three text forms are ASCII. */
public enum Form {
    /** One line, with spaces. */
    TEXT,
    /** One line, with no space that can be left out. */
    COMPACT,
    /** An element to a line, indented. */
    PRETTY,
    /** Bytes. */
    BINARY
}
