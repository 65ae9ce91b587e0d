package dev.quintet.cli.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The diagnostics of many files, with each mistake once. A file that a folder search found and that another file
 * includes counts only as a part of that one, since it may make no sense alone.
 */
final class Findings {
    private record Checked(String file, boolean named, List<Diagnostic> diagnostics, Set<String> included) {}

    private record Mistake(String file, int start, String code, String message) {}

    private final List<Checked> checked = new ArrayList<>();

    void add(Source source, boolean named, List<Diagnostic> diagnostics, Set<Path> included) {
        Set<String> files = included.stream().map(Findings::identity).collect(Collectors.toSet());
        checked.add(new Checked(identity(source), named, diagnostics, files));
    }

    long fileCount() {
        return checked.stream().map(Checked::file).distinct().count();
    }

    List<Diagnostic> diagnostics() {
        Set<String> includedByAny = new HashSet<>();
        checked.forEach(it -> includedByAny.addAll(it.included()));
        Set<String> covered = new HashSet<>();
        checked.stream()
                .filter(it -> it.named() || !includedByAny.contains(it.file()))
                .forEach(root -> covered.addAll(root.included()));

        List<Diagnostic> all = new ArrayList<>();
        Set<Mistake> earlier = new HashSet<>();
        for (Checked file : checked) {
            // Of files that only include each other, the first stands for the ring.
            if (file.named() || !covered.contains(file.file())) {
                covered.addAll(file.included());
                addNew(file.diagnostics(), earlier, all);
            }
        }
        return all;
    }

    /** Two files that include a third both find its mistakes. */
    private static void addNew(List<Diagnostic> diagnostics, Set<Mistake> earlier, List<Diagnostic> all) {
        Map<Source, String> files = new HashMap<>();
        for (Diagnostic diagnostic : diagnostics) {
            Span span = diagnostic.span();
            String file = files.computeIfAbsent(span.source(), Findings::identity);
            if (earlier.add(new Mistake(file, span.start(), diagnostic.code(), diagnostic.message()))) {
                all.add(diagnostic);
            }
        }
    }

    private static String identity(Source source) {
        return source.path().map(Findings::identity).orElse(source.name());
    }

    private static String identity(Path path) {
        try {
            return path.toRealPath().toString();
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize().toString();
        }
    }
}
