package dev.quintet.cli.editor;

import dev.quintet.cli.frame.CommandGroup;
import picocli.CommandLine.Command;

@Command(name = "lsp", description = "Run the language server.")
public final class LspCommand extends CommandGroup {}
