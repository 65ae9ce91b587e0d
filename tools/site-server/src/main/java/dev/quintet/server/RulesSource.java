package dev.quintet.server;

import dev.quintet.diagnostics.Source;
import java.io.IOException;

/** Where a server gets its rules: once at the start, and again for each {@code /reload}. */
@FunctionalInterface
public interface RulesSource {
    /** Returns the rules as they are now. */
    Source read() throws IOException;
}
