package dev.quintet.preview.document;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.diagnostics.notation.Notation;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The project's examples, held in memory. They include each other and nothing on disk. */
final class Examples {
    private static final Path ROOT = Path.of("examples");

    private final SortedMap<Path, Source> files = new TreeMap<>();
    private final Map<String, List<Listed>> listings = new ConcurrentHashMap<>();
    private final Workspace workspace;

    /** An example, and the one that is checked and run for it: itself, unless it has errors when it stands alone. */
    private record Listed(String name, Path path, Path whole) {}

    /** Takes each file's content by its path under {@code examples/}. */
    Examples(Map<String, byte[]> contents, Limits limits) {
        contents.forEach((name, bytes) -> files.put(ROOT.resolve(name), Source.of(ROOT.resolve(name), bytes)));
        workspace = Workspace.standard().withLimits(limits).withLoader(this::read);
    }

    static Examples packaged(Limits limits) {
        return new Examples(PackagedFolder.read("/dev/quintet/preview/examples"), limits);
    }

    /** Returns a notation's examples by name, with those that others include last. */
    List<Example> of(Notation notation) {
        return listing(notation).stream()
                .map(it -> new Example(it.name(), text(it.path()), inputs(notation, it.whole())))
                .toList();
    }

    Optional<Document> edited(Notation notation, Draft draft) {
        return listing(notation).stream()
                .filter(it -> it.name().equals(draft.name()))
                .findFirst()
                .map(it -> {
                    Source edited = Source.of(it.path(), draft.text());
                    Workspace.Loader loader = path -> inRoot(path).equals(it.path()) ? edited : read(path);
                    Source whole = it.whole().equals(it.path()) ? edited : source(it.whole());
                    return new Document(notation, edited, draft.text(), whole, workspace.withLoader(loader));
                });
    }

    private List<Listed> listing(Notation notation) {
        return listings.computeIfAbsent(notation.name(), name -> list(notation));
    }

    private List<Listed> list(Notation notation) {
        Path folder = ROOT.resolve(notation.name());
        List<Path> paths = files.keySet().stream()
                .filter(path -> path.startsWith(folder) && isTextForm(notation, path))
                .toList();
        Set<Path> sound = paths.stream()
                .filter(path -> notation.check(source(path), workspace).stream().noneMatch(Diagnostic::isError))
                .collect(Collectors.toSet());
        Map<Path, Path> includers = new HashMap<>();
        paths.stream()
                .filter(sound::contains)
                .forEach(path -> Includes.of(notation, source(path), workspace)
                        .forEach(part -> includers.putIfAbsent(inRoot(part), path)));
        return paths.stream()
                .sorted(Comparator.comparing(includers::containsKey))
                .map(path -> new Listed(
                        name(folder, path), path, sound.contains(path) ? path : includers.getOrDefault(path, path)))
                .toList();
    }

    /** Beside {@code order.rasl}, the file {@code order.data.json} holds the input named {@code data}. */
    private Map<String, String> inputs(Notation notation, Path example) {
        Map<String, String> values = new HashMap<>();
        for (Demo.Input input : notation.demo().map(Demo::inputs).orElse(List.of())) {
            String wanted = withoutExtension(example) + "." + input.name();
            files.keySet().stream()
                    .filter(path -> withoutExtension(path).equals(wanted))
                    .findFirst()
                    .ifPresent(path -> values.put(input.name(), text(path)));
        }
        return values;
    }

    private Source read(Path path) throws IOException {
        Source source = files.get(inRoot(path));
        if (source == null) {
            throw new FileSystemException(path.toString(), null, "an example reads only the other examples");
        }
        return source;
    }

    private Source source(Path example) {
        return Optional.ofNullable(files.get(example)).orElseThrow();
    }

    private String text(Path example) {
        return Document.shownText(source(example));
    }

    /** Notations may make paths absolute, as if the examples were in the working folder. */
    private static Path inRoot(Path path) {
        Path here = Path.of("").toAbsolutePath();
        Path absolute = path.toAbsolutePath().normalize();
        return absolute.startsWith(here) ? here.relativize(absolute) : absolute;
    }

    private boolean isTextForm(Notation notation, Path path) {
        return source(path).problem().isEmpty()
                && notation.extensions().stream().anyMatch(it -> path.toString().endsWith("." + it));
    }

    private static String name(Path folder, Path path) {
        return folder.relativize(path).toString().replace('\\', '/');
    }

    private static String withoutExtension(Path path) {
        return path.toString().replaceFirst("\\.[^./\\\\]*$", "");
    }
}
