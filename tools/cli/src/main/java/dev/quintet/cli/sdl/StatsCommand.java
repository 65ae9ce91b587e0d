package dev.quintet.cli.sdl;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.ResultCommand;
import dev.quintet.sdl.Sdl;
import dev.quintet.sdl.SiteStats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stats",
        description = "Count the rules, and for each start symbol the ways to make a page and the pages' size.",
        footer = {"%nExample:", "  quintet sdl stats site.sdl"})
final class StatsCommand extends ResultCommand {
    @Option(names = "--format", paramLabel = "text|json", description = "The form of the result.")
    Format format = Format.TEXT;

    @Parameters(paramLabel = "FILE", description = "The rules, or - for standard input.")
    String file = "";

    @Override
    protected int run() {
        SiteStats stats = require(Sdl.stats(read(file), limits()));
        if (format == Format.JSON) {
            writeJson(json -> StatsReport.writeJson(stats, json));
        } else {
            writeText(out -> StatsReport.writeText(stats, out));
        }
        return Exit.DONE;
    }
}
