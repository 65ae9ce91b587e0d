package dev.quintet.preview.grammar;

/**
 * One rule of a .g4 file.
 *
 * @param section the heading that it is listed under
 * @param comment the comment right above it as one line, or the empty string
 * @param text the rule as it is written
 */
public record GrammarRule(String name, String section, String comment, String text, Track track) {}
