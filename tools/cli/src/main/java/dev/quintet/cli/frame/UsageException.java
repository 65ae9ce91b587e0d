package dev.quintet.cli.frame;

import dev.quintet.diagnostics.Wording;
import java.io.IOException;

/** Ends a command with its message and {@link Exit#USAGE}. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }

    /** Says that a file could not be used, as in "cannot read `a.sdl`: permission is denied". */
    public UsageException(String verb, String file, IOException cause) {
        super("cannot " + verb + " `" + Wording.printable(file) + "`: " + Wording.reason(cause), cause);
    }
}
