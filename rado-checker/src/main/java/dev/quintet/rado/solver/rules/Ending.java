package dev.quintet.rado.solver.rules;

/** Whether a rule ends the game, and how. */
public enum Ending {
    NONE,
    VICTORY,
    FAILURE,
    PANIC
}
