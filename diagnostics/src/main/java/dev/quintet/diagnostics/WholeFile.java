package dev.quintet.diagnostics;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file whole or not at all. */
public final class WholeFile {
    private WholeFile() {}

    /** Writes the new content of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes everything to the stream, and leaves it open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes the content beside the file and then moves it into place. If anything throws, the old file is untouched.
     * A symbolic link is followed, permissions are kept, and a device or pipe is written to directly.
     */
    public static void write(Path path, Content content) throws IOException {
        if (Files.isDirectory(path)) {
            throw new FileSystemException(path.toString(), null, "it is a folder");
        } else if (!Files.exists(path)) {
            replace(path, content);
        } else if (!Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        } else if (Files.isRegularFile(path)) {
            replace(path.toRealPath(), content);
        } else {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
                content.writeTo(out);
            }
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(
                ".quintet-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            try (FileChannel file = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file));
                content.writeTo(out);
                out.flush();
                file.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
