package dev.quintet.cli.rauzy;

import dev.quintet.cli.frame.CommandGroup;
import picocli.CommandLine.Command;

@Command(
        name = "rauzy",
        description = "Resolve, transform, compare and draw Rauzy models.",
        footer = {"%nExample:", "  quintet rauzy flatten plant.rau"},
        subcommands = {
            ResolveCommand.class,
            FlattenCommand.class,
            AbstractCommand.class,
            DiffCommand.class,
            GraphCommand.class
        })
public final class RauzyCommand extends CommandGroup {}
