package dev.quintet.cli.sobject;

import dev.quintet.cli.frame.CommandGroup;
import picocli.CommandLine.Command;

@Command(name = "sobject", description = "Convert, evaluate, read and change Simple Objects.")
public final class SObjectCommand extends CommandGroup {}
