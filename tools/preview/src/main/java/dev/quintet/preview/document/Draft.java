package dev.quintet.preview.document;

/**
 * The text in the page's editor.
 *
 * @param notation the short name of its notation
 * @param origin where it came from, which decides what it may read
 * @param name the example's name, if it is one
 * @param text the text, with LF as the line end
 */
public record Draft(String notation, Origin origin, String name, String text) {
    /** Where a text came from. */
    public enum Origin {
        /** The opened file, which reads what its saved form includes. */
        FILE,
        /** An example, which reads the other examples. */
        EXAMPLE,
        /** Typed or pasted text, which reads nothing. */
        SCRATCH
    }
}
