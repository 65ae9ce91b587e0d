package dev.quintet.cli.rasl;

import dev.quintet.cli.frame.Exit;
import dev.quintet.diagnostics.Source;
import dev.quintet.rasl.WireFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "request",
        description = "Build a request from form data.",
        footer = {"%nExample:", "  quintet rasl request order.rasl form.json"})
final class RequestCommand extends MapperCommand {
    @Mixin
    RootOption root = new RootOption();

    @Option(names = "--to", paramLabel = "xml|json", description = "The request's format. The default is xml.")
    WireFormat format = WireFormat.XML;

    @Parameters(index = "1", paramLabel = "DATA.json", description = "The form data, or - for standard input.")
    String data = "";

    @Override
    protected int run() {
        Source formData = document(data);
        writeLine(root.applyTo(mapper()).withFormat(format).request(formData));
        return Exit.DONE;
    }
}
