package dev.quintet.harness;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.TerminalRenderer;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A small input with the diagnostics that it must give.
 *
 * <p>An expectation is a {@code //} or {@code #} comment on the line that it is about. It gives the column, and may
 * give words that the message, the hint or a related message must hold. Several on one line are parted by {@code ;}.
 *
 * <pre>
 * fn F = Swrod    // error rado/undefined-name at 8 "did you mean `Sword`"
 * </pre>
 *
 * Where a comment cannot stand, a file beside the case with {@code .expected} added to its name has one a line:
 *
 * <pre>
 * error sdl/syntax at 2:5 "cannot start a name"
 * </pre>
 *
 * The files that a case includes carry their own expectations in the same ways.
 */
public final class CaseFile {
    private final Path path;
    private final Source source;

    private CaseFile(Path path, Source source) {
        this.path = path;
        this.source = source;
    }

    /** Reads a case. */
    public static CaseFile read(Path path) {
        try {
            return new CaseFile(path, Source.read(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the files with an extension under a folder, except those in a folder named {@code parts}. */
    public static List<CaseFile> findAll(Path folder, String extension) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith("." + extension) && !isPart(folder.relativize(file)))
                    .sorted()
                    .map(CaseFile::read)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns where the case is. */
    public Path path() {
        return path;
    }

    /** Returns the case's text. */
    public Source source() {
        return source;
    }

    /** Checks the case, and throws an {@link AssertionError} that lists missing and unexpected diagnostics. */
    public void verify(Notation notation) throws IOException {
        Map<Path, Source> read = new LinkedHashMap<>(Map.of(path.normalize(), source));
        List<Diagnostic> unexpected =
                new ArrayList<>(notation.check(source, Workspace.standard().withLoader(file -> {
                    Source included = Source.read(file);
                    read.put(file.normalize(), included);
                    return included;
                })));

        StringBuilder faults = new StringBuilder();
        for (Map.Entry<Path, Source> file : read.entrySet()) {
            for (Expectation expected : Expectation.findAll(file.getKey(), file.getValue())) {
                unexpected.stream()
                        .filter(expected::isMetBy)
                        .findFirst()
                        .ifPresentOrElse(unexpected::remove, () -> faults.append("\nmissing: " + expected));
            }
        }
        unexpected.forEach(
                it -> faults.append("\nunexpected: " + TerminalRenderer.plain().render(it)));
        if (!faults.isEmpty()) {
            throw new AssertionError(path + " does not give what it expects:" + faults);
        }
    }

    private static boolean isPart(Path relative) {
        for (Path name : relative) {
            if (name.toString().equals("parts")) {
                return true;
            }
        }
        return false;
    }
}
