package dev.quintet.lsp.project;

import dev.quintet.diagnostics.notation.Notations;
import dev.quintet.lsp.text.Syntax;
import dev.quintet.lsp.text.Text;
import dev.quintet.lsp.text.Uris;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds the saved files that may include a given one: those that have its path in quotes, in its folder, the one above,
 * and any further up within the editor's workspace. Whether they do include it is for their notation to say.
 */
final class Includers {
    private static final int MOST_FILES_IN_FOLDER = 500;
    private static final long LARGEST_FILE = 4L << 20;
    private static final int LONGEST_PATH = 1024;

    private final Store store;
    private final Notations notations;
    private final Map<String, List<Path>> found = new HashMap<>();
    private List<Path> workspaceFolders = List.of();

    Includers(Store store, Notations notations) {
        this.store = store;
        this.notations = notations;
    }

    void setFolders(List<Path> folders) {
        workspaceFolders = folders;
    }

    void forget() {
        found.clear();
    }

    List<Text> of(Text file) {
        return found.computeIfAbsent(file.id(), unused -> search(file)).stream()
                .flatMap(path -> store.find(path).stream())
                .toList();
    }

    /** Tells whether a text has, in quotes, a path that leads from it to another file. */
    static boolean quotes(Text from, Text to) {
        String content = from.content();
        String name = to.name();
        for (int at = content.indexOf(name); at >= 0; at = content.indexOf(name, at + name.length())) {
            int end = at + name.length();
            if (end < content.length() && Syntax.isQuote(content.charAt(end))) {
                String before = content.substring(Math.max(0, at - LONGEST_PATH), at);
                int opening = before.lastIndexOf(content.charAt(end));
                if (opening >= 0 && leadsTo(from, before.substring(opening + 1) + name, to)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean leadsTo(Text from, String path, Text to) {
        try {
            return from.source()
                    .path()
                    .filter(it ->
                            Uris.id(it.resolveSibling(path.replace('\\', '/'))).equals(to.id()))
                    .isPresent();
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    private List<Path> search(Text file) {
        List<Path> includers = new ArrayList<>();
        Path folder = file.source().path().map(Path::getParent).orElse(null);
        for (int up = 0; folder != null && (up <= 1 || isInWorkspace(folder)); up++) {
            for (Path path : filesIn(folder)) {
                if (store.find(path).filter(it -> quotes(it, file)).isPresent()) {
                    includers.add(path);
                }
            }
            folder = folder.getParent();
        }
        return includers;
    }

    private boolean isInWorkspace(Path folder) {
        return workspaceFolders.stream().anyMatch(folder::startsWith);
    }

    private List<Path> filesIn(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(it -> notations.forFileName(it.toString()).isPresent())
                    .filter(it -> it.toFile().length() <= LARGEST_FILE)
                    .sorted()
                    .limit(MOST_FILES_IN_FOLDER)
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
