package dev.quintet.rasl;

/** How requests and answers are written. */
public enum WireFormat {
    /** An XML document. */
    XML,
    /** A JSON object that stands for the root element. */
    JSON
}
