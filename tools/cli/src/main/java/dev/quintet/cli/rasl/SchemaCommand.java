package dev.quintet.cli.rasl;

import dev.quintet.cli.frame.Exit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "schema",
        description = "Print an XML Schema for the documents that a definition describes.",
        footer = {"%nExample:", "  quintet rasl schema order.rasl -o order.xsd"})
final class SchemaCommand extends MapperCommand {
    @Mixin
    RootOption root = new RootOption();

    @Override
    protected int run() {
        writeLine(root.applyTo(mapper()).schema());
        return Exit.DONE;
    }
}
