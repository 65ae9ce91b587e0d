package dev.quintet.cli.rauzy;

import dev.quintet.cli.frame.UsageException;
import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "abstract",
        description = "Print a model with fewer objects. Ends of relations move up to the objects that are kept.",
        footer = {
            "%nExamples:",
            "  quintet rauzy abstract --depth 1 plant.rau",
            "  quintet rauzy abstract --where critical=yes plant.rau"
        })
final class AbstractCommand extends ModelCommand {
    @Mixin
    Abstraction abstraction = new Abstraction();

    @Override
    void checkUsage() {
        if (!abstraction.isAsked()) {
            throw new UsageException("say what to keep, with --depth N or --where KEY=VALUE");
        }
        abstraction.check();
    }

    @Override
    void write(Model model, Source source) {
        writeText(abstraction.of(model)::writeJson);
    }
}
