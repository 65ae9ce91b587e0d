package dev.quintet.cli.rado;

import dev.quintet.cli.frame.Exit;
import dev.quintet.rado.Model;
import dev.quintet.rado.Situation;
import dev.quintet.rado.Solver;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A question about a game, from its start or from the middle of play. */
abstract class QueryCommand extends SchemaCommand {
    @Option(names = "--at", paramLabel = "NODE", description = "Start at this node.")
    @Nullable
    String at;

    @Option(
            names = "--have",
            paramLabel = "PATH=VALUE",
            description = "Start with this value in a dynamic variable, written as in Rado.")
    Map<String, String> have = new LinkedHashMap<>();

    /** Returns the situation that the options describe. */
    final Situation situation(Solver solver, Model model) {
        Situation start = solver.start(model);
        return (at == null ? start : start.at(at)).having(have);
    }

    /** Says that the search passed its limit, and returns the exit status for that. */
    final int undecided(Solver solver) {
        terminal().report(List.of(solver.undecided()));
        return Exit.UNDECIDED;
    }

    static String label(Enum<?> verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
