package dev.quintet.cli;

import dev.quintet.cli.frame.Terminal;
import dev.quintet.diagnostics.notation.Explanation;
import dev.quintet.diagnostics.notation.Notations;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Loads the classes that commands usually need, so that the launcher can have Java archive them. The explanations'
 * examples serve well: they reach every notation, on good input and bad.
 */
public final class Rehearsal {
    private Rehearsal() {}

    /** Runs every example, and prints nothing. */
    public static void main(String[] args) throws IOException {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal silent = new Terminal(InputStream.nullInputStream(), nowhere, nowhere);
        Path folder = Files.createTempDirectory("quintet");
        try {
            for (Explanation explanation : Notations.installed().explanations()) {
                for (Explanation.Example example : List.of(explanation.wrong(), explanation.right())) {
                    Quintet.run(silent, ExampleCommand.prepare(example, folder));
                }
            }
            Quintet.run(silent, "check", folder.toString());
            Quintet.run(silent, "check", "--format", "json", folder.toString());
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
