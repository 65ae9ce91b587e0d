package dev.quintet.preview.document;

import java.util.Map;

/**
 * A file under {@code examples/NOTATION/}.
 *
 * @param name its path in that folder
 * @param text its text, with LF as the line end
 * @param inputs first values for the demo's inputs, from files beside it
 */
public record Example(String name, String text, Map<String, String> inputs) {}
