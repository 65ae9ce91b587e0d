package dev.quintet.cli.rasl;

import dev.quintet.cli.frame.CommandGroup;
import picocli.CommandLine.Command;

@Command(
        name = "rasl",
        description = "Map form data to requests, and answers back to form data.",
        footer = {"%nExample:", "  quintet rasl request order.rasl form.json"},
        subcommands = {RequestCommand.class, AnswerCommand.class, SchemaCommand.class})
public final class RaslCommand extends CommandGroup {}
