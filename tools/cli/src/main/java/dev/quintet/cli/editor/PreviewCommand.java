package dev.quintet.cli.editor;

import dev.quintet.cli.frame.CommandGroup;
import picocli.CommandLine.Command;

@Command(name = "preview", description = "Serve the grammar preview page.")
public final class PreviewCommand extends CommandGroup {}
