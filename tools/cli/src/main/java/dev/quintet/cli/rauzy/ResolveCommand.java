package dev.quintet.cli.rauzy;

import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.Model;
import picocli.CommandLine.Command;

@Command(
        name = "resolve",
        description = "Print a model with its classes expanded, so that it needs no library.",
        footer = {"%nExample:", "  quintet rauzy resolve plant.rau -o whole.rau"})
final class ResolveCommand extends ModelCommand {
    @Override
    void write(Model model, Source source) {
        writeText(model.resolve()::writeJson);
    }
}
