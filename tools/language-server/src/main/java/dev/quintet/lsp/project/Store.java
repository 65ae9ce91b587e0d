package dev.quintet.lsp.project;

import dev.quintet.diagnostics.Workspace;
import dev.quintet.lsp.text.Document;
import dev.quintet.lsp.text.Text;
import dev.quintet.lsp.text.Uris;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The present text of any file: the editor's if it is open, and otherwise the disk's. */
final class Store {
    private record Saved(FileTime modified, long size, Text text) {}

    private final Workspace disk;
    private final Map<String, Document> open = new LinkedHashMap<>();
    private final Map<String, Saved> saved = new HashMap<>();

    Store(Workspace disk) {
        this.disk = disk;
    }

    Workspace disk() {
        return disk;
    }

    void open(Document document) {
        open.put(document.text().id(), document);
    }

    void close(Document document) {
        open.remove(document.text().id());
    }

    Collection<Document> documents() {
        return open.values();
    }

    Optional<Document> document(String id) {
        return Optional.ofNullable(open.get(id));
    }

    /** Returns a file's text, which is the same object for as long as the file does not change. */
    Text read(Path path) throws IOException {
        String id = Uris.id(path);
        Document document = open.get(id);
        if (document != null) {
            return document.text();
        }
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        if (file.isOther()) {
            // A pipe would block the server, and standard input is the editor's.
            throw new FileSystemException(path.toString(), null, "it is not a regular file");
        }
        Saved known = saved.get(id);
        if (known == null || known.size() != file.size() || !known.modified().equals(file.lastModifiedTime())) {
            known = new Saved(file.lastModifiedTime(), file.size(), Text.saved(path, disk.read(path)));
            saved.put(id, known);
        }
        return known.text();
    }

    Optional<Text> find(Path path) {
        try {
            return Optional.of(read(path));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Forgets the saved files that are no longer needed. */
    void retain(Set<String> ids) {
        saved.keySet().retainAll(ids);
    }
}
