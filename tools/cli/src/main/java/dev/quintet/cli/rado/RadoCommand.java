package dev.quintet.cli.rado;

import dev.quintet.cli.frame.CommandGroup;
import picocli.CommandLine.Command;

@Command(
        name = "rado",
        description = "Check, play and solve Rado schemas.",
        footer = {"%nExample:", "  quintet rado check --all-configs game.rado"},
        subcommands = {
            CheckSchemaCommand.class,
            CompileCommand.class,
            EvalCommand.class,
            PlayCommand.class,
            SolveCommand.class,
            ReachCommand.class,
            StuckCommand.class,
            WhyCommand.class,
            GraphCommand.class
        })
public final class RadoCommand extends CommandGroup {}
