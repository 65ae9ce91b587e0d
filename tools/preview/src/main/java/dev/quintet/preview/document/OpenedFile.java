package dev.quintet.preview.document;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The file that the preview was started on, followed as it changes on disk.
 *
 * <p>Only the saved file decides which others may be read. Text from the page cannot add to them, so pasting a
 * stranger's text over the file shows nothing that the file did not already show.
 */
public final class OpenedFile {
    private final Notation notation;
    private final Workspace disk;
    private final Map<Path, String> stamps = new HashMap<>();
    private Saved saved;
    private State state;
    private @Nullable Set<Path> includes;

    /**
     * The file as last read.
     *
     * @param version goes up when the file or one that it includes has changed
     * @param text its text, with LF as the line end
     * @param isText false if the text does not stand for the bytes, and so should not be edited
     * @param notice what the user should know about the file
     */
    public record State(
            String name,
            String notation,
            long version,
            String text,
            boolean isText,
            @Nullable String notice) {}

    public OpenedFile(Notation notation, Source source, Workspace disk) {
        this.notation = notation;
        this.disk = disk;
        this.saved = Saved.of(source, notation, disk.limits());
        // A page that was left open must not take a restarted preview's file for the version that it has.
        this.state = describe(System.currentTimeMillis(), saved.notice());
        file().ifPresent(this::watch);
    }

    /** Returns the file as it is on disk now. */
    public synchronized State current() {
        if (stamps.entrySet().stream().anyMatch(it -> !stamp(it.getKey()).equals(it.getValue()))) {
            stamps.replaceAll((path, old) -> stamp(path));
            includes = null;
            String notice = reread();
            state = describe(state.version() + 1, notice);
        }
        return state;
    }

    boolean isIn(String notationName) {
        return notation.name().equals(notationName);
    }

    synchronized Document edited(String text) {
        // Until it is edited the file keeps its own bytes, so that a fault in their encoding is reported.
        Source read = text.equals(current().text()) ? saved.source() : Saved.withText(saved.source(), text);
        return new Document(notation, read, text, disk.withLoader(this::readIncluded));
    }

    private synchronized Source readIncluded(Path path) throws IOException {
        if (saved.source().path().isEmpty()) {
            throw new FileSystemException(path.toString(), null, "in the preview, standard input reads no files");
        }
        if (!includes().contains(Includes.key(path))) {
            throw new FileSystemException(
                    path.toString(), null, "the preview reads only what the saved file includes; save it first");
        }
        return disk.read(path);
    }

    private synchronized Set<Path> includes() {
        if (includes == null) {
            includes = Includes.of(notation, saved.source(), disk);
            includes.forEach(this::watch);
        }
        return includes;
    }

    /** Returns the notice to show. If the file cannot be read, its last text stays. */
    private @Nullable String reread() {
        try {
            Optional<Path> file = file();
            if (file.isPresent()) {
                saved = Saved.of(disk.read(file.get()), notation, disk.limits());
            }
            return saved.notice();
        } catch (IOException e) {
            return "the file can no longer be read: " + Wording.reason(e);
        }
    }

    /** Returns the path, unless it is that of a pipe, which can be read only once. */
    private Optional<Path> file() {
        return saved.source().path().filter(it -> Files.isRegularFile(it) || Files.notExists(it));
    }

    private State describe(long version, @Nullable String notice) {
        Source source = saved.source();
        return new State(source.name(), notation.name(), version, Document.shownText(source), saved.isText(), notice);
    }

    private void watch(Path path) {
        stamps.computeIfAbsent(path, OpenedFile::stamp);
    }

    private static String stamp(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
        } catch (IOException missing) {
            return "";
        }
    }
}
