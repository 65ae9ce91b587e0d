package dev.quintet.cli.rauzy;

import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.Model;
import picocli.CommandLine.Command;

@Command(
        name = "flatten",
        description = "Print every object and relation by its path, as JSON.",
        footer = {"%nExample:", "  quintet rauzy flatten plant.rau"})
final class FlattenCommand extends ModelCommand {
    @Override
    void write(Model model, Source source) {
        writeText(model.resolve()::writeFlatJson);
    }
}
