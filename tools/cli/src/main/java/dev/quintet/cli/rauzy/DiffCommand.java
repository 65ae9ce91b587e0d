package dev.quintet.cli.rauzy;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.ResultCommand;
import dev.quintet.cli.frame.UsageException;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Result;
import dev.quintet.rauzy.Difference;
import dev.quintet.rauzy.Model;
import dev.quintet.rauzy.Rauzy;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Compare two models with their classes expanded. The status is 1 if they differ.",
        footer = {"%nExample:", "  quintet rauzy diff plant.rau plant-2.rau"})
final class DiffCommand extends ResultCommand {
    @Option(names = "--format", paramLabel = "text|json", description = "A line for each difference, or an array.")
    Format format = Format.TEXT;

    @Parameters(index = "0", paramLabel = "A", description = "The earlier model, or - for standard input.")
    String first = "";

    @Parameters(index = "1", paramLabel = "B", description = "The later model, or - for standard input.")
    String second = "";

    @Override
    protected int run() {
        if (first.equals("-") && second.equals("-")) {
            throw new UsageException("only one of the two models can come from standard input");
        }
        Result<Model> before = Rauzy.load(read(first), workspace());
        Result<Model> after = Rauzy.load(read(second), workspace());
        reportOnce(before.diagnostics(), after.diagnostics());
        if (before.hasErrors() || after.hasErrors()) {
            return Exit.NO;
        }
        List<Difference> differences = before.orThrow().diff(after.orThrow());
        if (format == Format.JSON) {
            writeJson(json -> writeAll(json, differences));
        } else {
            writeText(out -> {
                for (Difference difference : differences) {
                    out.append(difference.toString()).append('\n');
                }
            });
        }
        return differences.isEmpty() ? Exit.DONE : Exit.NO;
    }

    /** The two models often share a library, whose findings would show twice. */
    private void reportOnce(List<Diagnostic> these, List<Diagnostic> those) {
        Map<String, Diagnostic> distinct = new LinkedHashMap<>();
        these.forEach(it -> distinct.put(it.toString(), it));
        those.forEach(it -> distinct.putIfAbsent(it.toString(), it));
        terminal().report(List.copyOf(distinct.values()));
    }

    private static void writeAll(JsonGenerator json, List<Difference> differences) throws IOException {
        json.writeStartArray();
        for (Difference difference : differences) {
            json.writeStartObject();
            json.writeStringField("change", word(difference.change()));
            json.writeStringField("subject", word(difference.subject()));
            json.writeStringField("path", difference.path());
            if (difference.detail().isPresent()) {
                Difference.Detail detail = difference.detail().get();
                json.writeStringField(word(detail.kind()), detail.name());
                writeValue(json, "before", detail.before());
                writeValue(json, "after", detail.after());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeValue(JsonGenerator json, String name, Optional<String> value) throws IOException {
        if (value.isPresent()) {
            json.writeFieldName(name);
            json.writeRawValue(value.get());
        }
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
