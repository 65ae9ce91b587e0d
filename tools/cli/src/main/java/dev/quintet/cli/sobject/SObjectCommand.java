package dev.quintet.cli.sobject;

import dev.quintet.cli.frame.CommandGroup;
import picocli.CommandLine.Command;

@Command(
        name = "sobject",
        description = "Convert, evaluate, read and change Simple Objects.",
        footer = {"%nExample:", "  quintet sobject get .server.port app.sobj"},
        subcommands = {ConvertCommand.class, EvalCommand.class, GetCommand.class, SetCommand.class})
public final class SObjectCommand extends CommandGroup {}
