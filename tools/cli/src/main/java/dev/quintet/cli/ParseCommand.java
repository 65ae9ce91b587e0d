package dev.quintet.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.Json;
import dev.quintet.cli.frame.NotationOption;
import dev.quintet.cli.frame.ResultCommand;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "parse",
        description = "Print a file's parse tree.",
        footer = {"%nExample:", "  quintet parse --format json site.sdl"})
final class ParseCommand extends ResultCommand {
    @Mixin
    NotationOption notation = new NotationOption();

    @Option(names = "--format", paramLabel = "text|json", description = "How to print the tree. Default: text.")
    Format format = Format.TEXT;

    @Parameters(paramLabel = "FILE", description = "The file, or - for standard input.")
    String file = "";

    @Override
    protected int run() {
        Source source = read(file);
        Parse parse = notation.of(source).parse(source, limits());
        terminal().report(parse.diagnostics());
        if (parse.diagnostics().stream().anyMatch(Diagnostic::isError)) {
            return Exit.NO;
        }
        Optional<ParseNode.Rule> tree = parse.tree();
        if (tree.isEmpty()) {
            terminal().fail(Wording.quote(source.name()) + " is not text, so it has no parse tree");
            return Exit.NO;
        }
        if (format == Format.JSON) {
            writeJson(json -> write(tree.get(), json));
        } else {
            writeText(out -> write(tree.get(), 0, out));
        }
        return Exit.DONE;
    }

    private static void write(ParseNode node, int depth, Writer out) throws IOException {
        out.write("  ".repeat(depth) + node.name());
        if (node instanceof ParseNode.Rule rule) {
            out.write("\n");
            for (ParseNode child : rule.children()) {
                write(child, depth + 1, out);
            }
        } else {
            out.write(" `" + Wording.printable(node.span().text()) + "` "
                    + node.span().startPosition() + "\n");
        }
    }

    private static void write(ParseNode node, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField(node instanceof ParseNode.Rule ? "rule" : "token", node.name());
        Json.writePositions(json, node.span());
        if (node instanceof ParseNode.Rule rule) {
            json.writeArrayFieldStart("children");
            for (ParseNode child : rule.children()) {
                write(child, json);
            }
            json.writeEndArray();
        } else {
            json.writeStringField("text", node.span().text());
        }
        json.writeEndObject();
    }
}
