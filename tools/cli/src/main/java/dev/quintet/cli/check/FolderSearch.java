package dev.quintet.cli.check;

import dev.quintet.cli.frame.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the files to check in a folder, in the order of their names. */
final class FolderSearch {
    private FolderSearch() {}

    /** Passes over names that start with a dot, such as editors' lock files, and over links to folders. */
    static List<Path> find(Path folder, Predicate<String> wanted, Consumer<UsageException> unreadable) {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = entry.getFileName().toString();
                if (name.startsWith(".")) {
                    continue;
                }
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    found.addAll(find(entry, wanted, unreadable));
                } else if (Files.isRegularFile(entry) && wanted.test(name)) {
                    found.add(entry.startsWith(".") ? entry.subpath(1, entry.getNameCount()) : entry);
                }
            }
        } catch (IOException e) {
            unreadable.accept(new UsageException("read", folder.toString(), e));
        }
        return found;
    }
}
