package dev.quintet.preview.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a folder of resources, from a jar or from a build's classes. */
final class PackagedFolder {
    private PackagedFolder() {}

    /** Returns the content of each file below the folder, by its relative path. */
    static Map<String, byte[]> read(String folder) {
        URL url = PackagedFolder.class.getResource(folder);
        if (url == null) {
            throw new IllegalStateException(folder + " was not packaged");
        }
        try {
            if (url.openConnection() instanceof JarURLConnection jar) {
                try (FileSystem inside = FileSystems.newFileSystem(path(jar.getJarFileURL()))) {
                    return readAll(inside.getPath(folder));
                }
            }
            return readAll(path(url));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, byte[]> readAll(Path folder) throws IOException {
        Map<String, byte[]> contents = new HashMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return contents;
    }

    private static Path path(URL url) {
        return Path.of(URI.create(url.toString()));
    }
}
