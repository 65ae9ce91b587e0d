package dev.quintet.cli.rasl;

import dev.quintet.cli.frame.CommandGroup;
import picocli.CommandLine.Command;

@Command(name = "rasl", description = "Map form data to requests, and answers back to form data.")
public final class RaslCommand extends CommandGroup {}
