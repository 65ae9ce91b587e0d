package dev.quintet.cli.sobject;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.ResultCommand;
import dev.quintet.cli.frame.UsageException;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.sobject.Context;
import dev.quintet.sobject.Environment;
import dev.quintet.sobject.Form;
import dev.quintet.sobject.Message;
import dev.quintet.sobject.SJson;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SObjects;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads one object and writes one. */
abstract class ObjectCommand extends ResultCommand {
    static final String FILE_HELP = "The input, or - for standard input. Leave it out with -e.";

    private static final int MOST_WARNINGS = 100;

    enum From {
        SOBJECT,
        TEXT,
        BINARY,
        HEX,
        JSON
    }

    enum To {
        TEXT,
        COMPACT,
        PRETTY,
        BINARY,
        HEX,
        JSON
    }

    @Option(names = "-e", paramLabel = "TEXT", description = "Take the input from the command line.")
    @Nullable
    String inline;

    @Option(
            names = "--context",
            paramLabel = "NAME",
            description = "How to read text: general (the default for a file), selection, array, expression "
                    + "(the default for -e) or string.")
    @Nullable
    Context context;

    @Option(names = "--from", paramLabel = "json|hex", description = "Read JSON, or the binary form spelled in hex.")
    From from = From.SOBJECT;

    @Option(
            names = "--to",
            paramLabel = "FORM",
            description = "text (the default), compact, pretty, binary, hex or json.")
    To to = To.TEXT;

    private final Set<Message> warnings = new LinkedHashSet<>();

    abstract @Nullable String file();

    abstract SObject transform(SObject input);

    final Environment standardEnvironment() {
        return Environment.standard().withLimits(limits());
    }

    /** Reads an object from the command line. */
    final SObject argument(String name, String text) {
        return require(SObjects.read(Source.of(name, text), Context.EXPRESSION, limits()));
    }

    /** Keeps a warning from evaluating, to show it with the result. Errors arrive as exceptions. */
    final void note(Message message) {
        if (message.level() == Message.Level.WARNING && warnings.size() < MOST_WARNINGS) {
            warnings.add(message);
        }
    }

    @Override
    protected final int run() {
        Source source = source();
        SObject input = require(
                switch (from) {
                    case JSON -> SJson.read(source, limits());
                    case HEX -> HexInput.read(source, limits());
                    case BINARY -> SObjects.readBinary(source, limits());
                    case SOBJECT, TEXT ->
                        SObjects.read(
                                source,
                                Objects.requireNonNullElse(
                                        context, inline == null ? Context.GENERAL : Context.EXPRESSION),
                                limits());
                });
        try {
            SObject result = transform(input);
            terminal()
                    .report(warnings.stream()
                            .map(it -> Diagnostic.warning(it.id(), source.unplaced(), it.text()))
                            .toList());
            write(result, source);
        } catch (DiagnosticException e) {
            throw new DiagnosticException(about(source, e.diagnostics()));
        }
        return Exit.DONE;
    }

    private Source source() {
        String file = file();
        if (inline != null && file == null) {
            return Source.of("<text>", inline);
        } else if (inline == null && file != null) {
            return read(file);
        }
        throw new UsageException(
                file == null ? "name a file, - for standard input, or -e TEXT" : "give a file or -e TEXT, not both");
    }

    private void write(SObject object, Source source) {
        if (to == To.JSON) {
            Result<String> json = SJson.write(object, limits());
            writeLine(json.orThrow());
            terminal().report(about(source, json.diagnostics()));
            return;
        }
        Form form = switch (to) {
            case COMPACT -> Form.COMPACT;
            case PRETTY -> Form.PRETTY;
            case BINARY, HEX -> Form.BINARY;
            default -> Form.TEXT;
        };
        byte[] bytes = SObjects.write(object, form, limits());
        writeBytes(out -> {
            out.write(to == To.HEX ? HexFormat.of().formatHex(bytes).getBytes(StandardCharsets.US_ASCII) : bytes);
            if (to != To.BINARY) {
                out.write('\n');
            }
        });
    }

    /** An object does not know its file, so a finding without a place gets the input's name here. */
    private static List<Diagnostic> about(Source source, List<Diagnostic> findings) {
        return findings.stream()
                .map(it -> it.span().isPlaced()
                        ? it
                        : new Diagnostic(
                                it.code(),
                                it.severity(),
                                source.unplaced(),
                                it.message(),
                                it.related(),
                                it.hint(),
                                it.fix()))
                .toList();
    }
}
