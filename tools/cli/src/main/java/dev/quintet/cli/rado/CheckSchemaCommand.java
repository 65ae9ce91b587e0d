package dev.quintet.cli.rado;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.JsonReport;
import dev.quintet.diagnostics.Result;
import dev.quintet.rado.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Check a schema under one configuration, or under all.",
        footer = {"%nExample:", "  quintet rado check --all-configs --set Hearts=3 game.rado"})
final class CheckSchemaCommand extends SchemaCommand {
    @Option(
            names = "--all-configs",
            description = "Try every combination of the bool and enum options that the checks read and are not set.")
    boolean allConfigs;

    @Override
    protected int run() {
        Result<Schema> checked = load().flatMap(schema ->
                Result.of(schema, allConfigs ? schema.checkAll(settings()) : schema.check(settings())));
        if (format == Format.JSON) {
            writeJson(json -> JsonReport.write(checked.diagnostics(), json));
            return checked.hasErrors() ? Exit.NO : Exit.DONE;
        }
        require(checked);
        return Exit.DONE;
    }
}
