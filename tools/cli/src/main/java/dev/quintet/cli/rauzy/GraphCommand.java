package dev.quintet.cli.rauzy;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.rauzy.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "graph",
        description = "Draw objects as nested boxes, and relations as lines.",
        footer = {"%nExample:", "  quintet rauzy graph plant.rau | dot -Tsvg -o plant.svg"})
final class GraphCommand extends ModelCommand {
    enum Language {
        DOT,
        MERMAID
    }

    @Option(names = "--to", paramLabel = "dot|mermaid", description = "The language to write; dot by default.")
    Language language = Language.DOT;

    @Mixin
    Abstraction abstraction = new Abstraction();

    @Override
    void checkUsage() {
        abstraction.check();
    }

    @Override
    void write(Model model, Source source) {
        Diagram diagram = abstraction.of(model).toDiagram();
        String text = language == Language.DOT ? diagram.toDot() : diagram.toMermaid();
        if (text.length() > limits().get(Limit.OUTPUT)) {
            throw new DiagnosticException(
                    limits().exceeded(Limit.OUTPUT, source.unplaced(), "the picture is too large"));
        }
        writeText(out -> out.write(text));
    }
}
