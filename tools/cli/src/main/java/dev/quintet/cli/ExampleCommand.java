package dev.quintet.cli;

import dev.quintet.diagnostics.notation.Explanation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes the example of an explanation ready to run. */
final class ExampleCommand {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    private ExampleCommand() {}

    /** Writes the example's files into a folder, and returns its arguments with their full paths. */
    static String[] prepare(Explanation.Example example, Path folder) throws IOException {
        Map<String, String> paths = new HashMap<>();
        for (Explanation.File file : example.files()) {
            Path path = folder.resolve(file.name());
            Files.createDirectories(path.getParent());
            paths.put(file.name(), Files.writeString(path, file.text()).toString());
        }
        return WORD.matcher(example.command())
                .results()
                .skip(1)
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .map(word -> paths.getOrDefault(word, word))
                .toArray(String[]::new);
    }
}
