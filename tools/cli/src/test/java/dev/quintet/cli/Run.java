package dev.quintet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.quintet.cli.frame.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** One run of the command, in this process. */
public record Run(int status, String out, String err) {
    private static final Pattern CODE = Pattern.compile("^(?:error|warning)\\[(\\S+)]:", Pattern.MULTILINE);

    public static Run of(String... args) {
        return withInput("", args);
    }

    public static Run withInput(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Quintet.run(new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err), args);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Writes a file and returns its path as an argument. */
    public static String file(Path folder, String name, String text) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the codes of the diagnostics on standard error, in order. */
    public List<String> codes() {
        return CODE.matcher(err).results().map(it -> it.group(1)).toList();
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + this, e);
        }
    }
}
