package dev.quintet.cli;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Subcommand;
import dev.quintet.cli.frame.UsageException;
import dev.quintet.diagnostics.Suggestions;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Explanation;
import dev.quintet.diagnostics.notation.Notations;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Say what a diagnostic code means, with a wrong and a right example.",
        footer = {"%nExample:", "  quintet explain sdl/undefined-symbol"})
final class ExplainCommand extends Subcommand {
    @Parameters(paramLabel = "CODE", arity = "0..1", description = "The code. Without one, all are listed.")
    @Nullable
    String code;

    @Override
    protected int run() {
        List<Explanation> all = Notations.installed().explanations();
        PrintWriter out = terminal().out();
        if (code == null) {
            all.forEach(it -> out.print(it.code() + "\n    " + it.summary() + "\n"));
            return Exit.DONE;
        }
        Explanation found = find(code, all);
        out.print(found.code() + "\n\n" + found.text() + "\n");
        print(out, "Wrong", found.wrong());
        print(out, "Right", found.right());
        return Exit.DONE;
    }

    private static Explanation find(String code, List<Explanation> all) {
        return all.stream()
                .filter(it -> it.code().equalsIgnoreCase(code))
                .findFirst()
                .orElseThrow(() -> {
                    String advice = new Suggestions()
                            .closest(code, all.stream().map(Explanation::code).toList())
                            .map(near -> "did you mean " + Wording.quote(near) + "?")
                            .orElse("`quintet explain` lists them all");
                    return new UsageException("there is no code " + Wording.quote(code) + "; " + advice);
                });
    }

    private static void print(PrintWriter out, String heading, Explanation.Example example) {
        out.print("\n" + heading + ":\n\n");
        for (Explanation.File file : example.files()) {
            out.print("    " + file.name() + "\n");
            file.text().lines().forEach(line -> out.print(("    | " + line).stripTrailing() + "\n"));
            out.print("\n");
        }
        out.print("    $ " + example.command() + "\n");
    }
}
