package dev.quintet.cli.rado;

import dev.quintet.cli.frame.CommandGroup;
import picocli.CommandLine.Command;

@Command(name = "rado", description = "Check, play and solve Rado schemas.")
public final class RadoCommand extends CommandGroup {}
