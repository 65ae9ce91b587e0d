package dev.quintet.rado.notation;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.rado.Game;
import dev.quintet.rado.Rado;
import dev.quintet.rado.Reach;
import dev.quintet.rado.Safety;
import dev.quintet.rado.Situation;
import dev.quintet.rado.Solution;
import dev.quintet.rado.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Shows whether a game can be won, and its map with what is in reach. */
final class RadoDemo implements Demo {
    /** The preview asks again after every edit, so it gives up sooner than a command does. */
    private static final long MOST_STATES = 50_000;

    private static final int MOST_NAMES = 10;
    private static final Input SETTINGS =
            new Input("settings", "Configuration and random variables: PATH = VALUE lines, or a JSON model", "", true);

    @Override
    public List<Input> inputs() {
        return List.of(SETTINGS);
    }

    @Override
    public Result<List<View>> run(Source source, Workspace workspace, Map<String, String> inputs) {
        Limits limits = workspace.limits();
        Limits quick = limits.with(Limit.STATES, Math.min(MOST_STATES, limits.get(Limit.STATES)));
        return Result.catching(() -> {
            Map<String, String> settings = TypedSettings.read(inputs.getOrDefault(SETTINGS.name(), SETTINGS.initial()));
            return Rado.load(source, workspace.withLimits(quick))
                    .flatMap(schema -> schema.compile(settings))
                    .map(game -> views(game, settings));
        });
    }

    private static List<View> views(Game game, Map<String, String> settings) {
        Solver solver = Solver.of(game);
        List<String> unset = game.randomVariables().stream()
                .filter(it -> !settings.containsKey(it))
                .toList();
        if (game.start().isEmpty() || !unset.isEmpty()) {
            String advice =
                    unset.isEmpty() ? "Write `start` in one node to see whether the game can be won." : ask(unset);
            return List.of(new Text("Verdict", advice), new Picture("Map", solver.map(game.model())));
        }
        Situation start = solver.start(game.model());
        Solution solution = start.solve();
        Reach reach = start.reach();
        String count = (reach.complete() ? "" : "at least ") + reach.nodes().size() + " of "
                + game.nodes().size();
        boolean isOpen = solution.verdict() == Solution.Verdict.UNKNOWN;
        List<View> views = new ArrayList<>();
        views.add(new Text("Verdict", solution.text() + (isOpen ? searchOn("solve") : "")));
        views.add(new Picture("Map, with " + count + " nodes in reach", start.map(reach)));
        if (solution.verdict() == Solution.Verdict.WINNABLE) {
            Safety safety = start.stuck();
            boolean mayStick = safety.verdict() == Safety.Verdict.UNKNOWN;
            views.add(new Text("Dead ends", safety.text() + (mayStick ? searchOn("stuck") : "")));
        }
        return views;
    }

    /** Without this, an answer that the command finds looks like one that nobody can. */
    private static String searchOn(String command) {
        return String.format(
                Locale.ROOT,
                "The preview tries at most %,d states; `quintet rado %s` can try more.\n",
                MOST_STATES,
                command);
    }

    private static String ask(List<String> unset) {
        StringBuilder text =
                new StringBuilder("Give these random variables values to see whether the game can be won:\n");
        unset.stream().limit(MOST_NAMES).forEach(path -> text.append("\n" + path + " = …"));
        return unset.size() > MOST_NAMES ? text + "\nand " + (unset.size() - MOST_NAMES) + " more" : text.toString();
    }
}
