package dev.quintet.lsp.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells which file is meant, however an editor or another file spells it. */
public final class Uris {
    private static final Pattern FILE_SCHEME = Pattern.compile("^file:(//localhost(?=/))?", Pattern.CASE_INSENSITIVE);
    // Editors differ in what they escape, and java.net.URI is stricter than any of them.
    private static final Pattern UNESCAPED = Pattern.compile("[^\\w/:.%-]+|%(?!\\p{XDigit}{2})");
    private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%");

    private Uris() {}

    /** Returns the file that a URI names, or nothing for an untitled buffer and the like. */
    public static Optional<Path> path(String uri) {
        if (!FILE_SCHEME.matcher(uri).find()) {
            return Optional.empty();
        }
        String escaped = UNESCAPED
                .matcher(FILE_SCHEME.matcher(uri).replaceFirst("file:"))
                .replaceAll(it -> ESCAPES.formatHex(it.group().getBytes(UTF_8)));
        try {
            return Optional.of(Path.of(URI.create(escaped)));
        } catch (IllegalArgumentException notOnThisSystem) {
            return Optional.empty();
        }
    }

    /** Returns a key that is the same for all URIs of one file. */
    public static String id(String uri) {
        return path(uri).map(Uris::id).orElse(uri);
    }

    /** Returns a key that is the same for all paths to one file, which need not be saved yet. */
    public static String id(Path path) {
        return real(path).toString();
    }

    /** Returns a file's URI, with links left as they are unless {@code ..} leads back out of one. */
    public static String of(Path path) {
        Path tidy = path.toAbsolutePath().normalize();
        Path real = real(path);
        return (real(tidy).equals(real) ? tidy : real).toUri().toString();
    }

    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        for (Path saved = absolute; saved != null; saved = saved.getParent()) {
            try {
                Path real = saved.toRealPath();
                return saved.equals(absolute)
                        ? real
                        : real.resolve(absolute.subpath(saved.getNameCount(), absolute.getNameCount()))
                                .normalize();
            } catch (IOException missing) {
                // Its folder may exist.
            }
        }
        return absolute.normalize();
    }
}
