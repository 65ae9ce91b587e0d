package dev.quintet.cli.sdl;

import dev.quintet.cli.frame.CommandGroup;
import picocli.CommandLine.Command;

@Command(
        name = "sdl",
        description = "Make, serve and measure SiteRiter sites.",
        footer = {"%nExample:", "  quintet sdl page site.sdl /news/42"},
        subcommands = {PageCommand.class, ServeCommand.class, StatsCommand.class})
public final class SdlCommand extends CommandGroup {}
