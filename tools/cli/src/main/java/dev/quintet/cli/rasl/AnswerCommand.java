package dev.quintet.cli.rasl;

import dev.quintet.cli.frame.Exit;
import dev.quintet.diagnostics.Source;
import dev.quintet.rasl.WireFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "answer",
        description = "Validate an answer and print its form data, as JSON.",
        footer = {"%nExample:", "  quintet rasl answer receipt.rasl receipt.xml"})
final class AnswerCommand extends MapperCommand {
    @Option(names = "--from", paramLabel = "xml|json", description = "The answer's format. The default is xml.")
    WireFormat format = WireFormat.XML;

    @Parameters(index = "1", paramLabel = "ANSWER", description = "The answer, or - for standard input.")
    String file = "";

    @Override
    protected int run() {
        Source answer = document(file);
        writeLine(mapper().withFormat(format).answerAsJson(answer));
        return Exit.DONE;
    }
}
