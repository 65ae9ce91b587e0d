package dev.quintet.rauzy.check;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The value of {@code library}, which means the same on every system. */
public record LibraryPath(String text) {
    public LibraryPath {
        text = text.replace('\\', '/');
    }

    public boolean isAbsolute() {
        boolean hasDrive = text.startsWith(":/", 1) && Character.isLetter(text.charAt(0));
        return hasDrive || text.startsWith("/");
    }

    /** Returns where the library of a model's file is. */
    public Path beside(Path model) throws IOException {
        try {
            return model.resolveSibling(text);
        } catch (InvalidPathException e) {
            throw new FileSystemException(text, null, "it is not a file name on this system");
        }
    }

    /** Reads the library of a model. One that has no file, such as standard input, counts as in the working folder. */
    public Source read(Source model, Workspace workspace) throws IOException {
        return workspace.read(beside(model.path().orElse(Path.of("-"))));
    }
}
