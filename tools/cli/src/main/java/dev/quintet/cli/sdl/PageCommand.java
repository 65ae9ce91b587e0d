package dev.quintet.cli.sdl;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.ResultCommand;
import dev.quintet.sdl.Sdl;
import dev.quintet.sdl.Site;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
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
        // Each is made twice: first to see that it ends, so a failure leaves no partial output and none is held whole.
        for (String key : keys) {
            rehearse(site, key);
        }
        if (format == Format.JSON) {
            writeJson(json -> {
                json.writeStartArray();
                for (String key : keys) {
                    json.writeString(page(site, key), -1);
                }
                json.writeEndArray();
            });
        } else {
            writeText(out -> {
                for (String key : keys) {
                    page(site, key).transferTo(out);
                    out.append(keys.size() > 1 ? "\n" : "");
                }
            });
        }
        return Exit.DONE;
    }

    private void rehearse(Site site, String key) {
        try {
            page(site, key).transferTo(Writer.nullWriter());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Reader page(Site site, String key) {
        return site.reader(key, new HashMap<>(selectors));
    }
}
