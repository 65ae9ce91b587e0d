package dev.quintet.cli.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.quintet.diagnostics.WholeFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A command that reads files and writes one result, to standard output or to {@code -o FILE}. It calls one of the
 * writing methods, once. If it is slow, a terminal shows its progress.
 */
public abstract class ResultCommand extends InputCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result to a file, whole or not at all.")
    String output = "-";

    private @Nullable Progress progress;

    /** Writes a result to some kind of sink. */
    @FunctionalInterface
    public interface Writing<S> {
        void writeTo(S sink) throws IOException;
    }

    protected final Progress progress() {
        return Objects.requireNonNull(progress, "the command is not running");
    }

    protected final boolean writesToFile() {
        return !output.equals("-");
    }

    protected final void writeBytes(WholeFile.Content content) {
        try {
            if (!writesToFile()) {
                progress().close();
                content.writeTo(terminal().bytesOut());
                terminal().bytesOut().flush();
            } else {
                WholeFile.write(path(output), content);
            }
        } catch (IOException e) {
            throw new UsageException("write", writesToFile() ? output : "<stdout>", e);
        }
    }

    protected final void writeText(Writing<Writer> content) {
        writeBytes(bytes -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }

    /** Writes a text and a line end. */
    protected final void writeLine(String line) {
        writeText(out -> out.append(line).append('\n'));
    }

    /** Writes one JSON document on one line. */
    protected final void writeJson(Writing<JsonGenerator> content) {
        writeText(out -> Json.writeLine(out, content));
    }

    @Override
    final int execute() {
        try (Progress shown = new Progress(terminal())) {
            progress = shown;
            shown.start();
            return super.execute();
        }
    }
}
