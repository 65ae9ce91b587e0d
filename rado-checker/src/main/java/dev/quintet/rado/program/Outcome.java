package dev.quintet.rado.program;

/** How a game stands. */
public enum Outcome {
    PLAYING,
    VICTORY,
    FAILURE
}
