package dev.quintet.cli.sdl;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.ResultCommand;
import dev.quintet.sdl.Sdl;
import dev.quintet.sdl.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "page",
        description = "Print the page for each key.",
        footer = {"%nExample:", "  quintet sdl page --select gender=1 site.sdl /news/42"})
final class PageCommand extends ResultCommand {
    @Option(names = "--select", paramLabel = "NAME=INT", description = "Give a selector its value.")
    Map<String, Integer> selectors = new HashMap<>();

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "As text, one page is printed exactly and several each get a line end. JSON is an array.")
    Format format = Format.TEXT;

    @Parameters(index = "0", paramLabel = "FILE", description = "The rules, or - for standard input.")
    String file = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "KEY", description = "A request target, such as /.")
    List<String> keys = new ArrayList<>();

    @Override
    protected int run() {
        Site site = require(Sdl.load(read(file), limits()));
        // All are made before any is printed, so a failure leaves no partial output.
        List<String> pages = keys.stream()
                .map(key -> site.page(key, new HashMap<>(selectors)))
                .toList();
        if (format == Format.JSON) {
            writeJson(json -> json.writeArray(pages.toArray(String[]::new), 0, pages.size()));
        } else {
            writeText(out -> {
                for (String page : pages) {
                    out.append(page).append(pages.size() > 1 ? "\n" : "");
                }
            });
        }
        return Exit.DONE;
    }
}
