package dev.quintet.rauzy;

import dev.quintet.diagnostics.Source;
import java.io.IOException;

/** Finds libraries that are not files beside the model, such as those in a database or on the class path. */
@FunctionalInterface
public interface LibraryResolver {
    /**
     * Returns the text of a library.
     *
     * @param path the model's {@code library} member, with {@code /} for each backslash; it is never absolute, but may
     *     hold {@code ..}
     * @throws IOException if there is no such library, which is reported as {@code rauzy/library-not-found}
     */
    Source resolve(String path) throws IOException;
}
