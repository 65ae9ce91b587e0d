package dev.quintet.cli;

import dev.quintet.cli.frame.Terminal;

/** Starts the {@code quintet} command. */
public final class Main {
    private Main() {}

    /** Runs the command and exits with its status. */
    public static void main(String[] args) {
        System.exit(Quintet.run(Terminal.ofProcess(), args));
    }
}
