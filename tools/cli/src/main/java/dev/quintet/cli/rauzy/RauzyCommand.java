package dev.quintet.cli.rauzy;

import dev.quintet.cli.frame.CommandGroup;
import picocli.CommandLine.Command;

@Command(name = "rauzy", description = "Resolve, transform, compare and draw Rauzy models.")
public final class RauzyCommand extends CommandGroup {}
