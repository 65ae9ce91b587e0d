package dev.quintet.cli.frame;

/** The usual values of {@code --format}. */
public enum Format {
    TEXT,
    JSON
}
