package dev.quintet.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quintet.diagnostics.notation.Notation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The inputs that the project already has: case files, examples and the explanations' files. */
final class Seeds {
    private static final Path ROOT = root();

    private Seeds() {}

    static List<byte[]> of(Notation notation, String module) {
        String extension = "." + notation.extensions().get(0);
        List<byte[]> seeds = new ArrayList<>();
        for (String folder : List.of(module + "/src/test/resources", "examples/" + notation.name())) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
                files.filter(it -> it.toString().endsWith(extension)).sorted().forEach(it -> seeds.add(read(it)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        notation.explanations().stream()
                .flatMap(it -> Stream.of(it.wrong(), it.right()))
                .flatMap(example -> example.files().stream())
                .filter(file -> file.name().endsWith(extension))
                .forEach(file -> seeds.add(file.text().getBytes(UTF_8)));
        return seeds;
    }

    static byte[] example(String path) {
        return read(ROOT.resolve("examples").resolve(path));
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path root() {
        for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("grammars"))) {
                return folder;
            }
        }
        throw new IllegalStateException("the fuzz targets run only inside a checkout");
    }
}
