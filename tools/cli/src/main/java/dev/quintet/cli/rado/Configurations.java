package dev.quintet.cli.rado;

import dev.quintet.diagnostics.Result;
import dev.quintet.rado.Game;
import dev.quintet.rado.Model;
import dev.quintet.rado.Schema;
import dev.quintet.rado.Solver;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Compiles a schema once for each configuration that a batch of models asks for. Thread-safe. */
final class Configurations {
    private static final int MOST_KEPT = 16;

    private final Schema schema;
    private final Map<String, String> settings;
    private final Set<String> pinned;
    private final Set<String> randoms;
    private final Map<Map<String, String>, Result<Compiled>> recent = new LinkedHashMap<>(MOST_KEPT, 1, true);

    record Compiled(Game game, Solver solver) {}

    /**
     * Starts with some game of the schema, which shows which variables are random.
     *
     * @param settings what holds unless a model says otherwise
     * @param pinned the settings that a model cannot change
     */
    Configurations(Schema schema, Map<String, String> settings, Set<String> pinned, Game sample) {
        this.schema = schema;
        this.settings = settings;
        this.pinned = pinned;
        this.randoms = Set.copyOf(sample.randomVariables());
    }

    /** Saves compiling the configuration of the settings again. */
    void offerDefault(Game game) {
        recent.put(Map.of(), Result.of(new Compiled(game, Solver.of(game))));
    }

    synchronized Compiled of(Map<String, String> values) {
        Result<Compiled> compiled =
                recent.computeIfAbsent(part(values, path -> !randoms.contains(path)), this::compile);
        if (recent.size() > MOST_KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return compiled.orThrow();
    }

    Model model(Compiled compiled, Map<String, String> values) {
        return compiled.game().model(part(values, randoms::contains)).orThrow();
    }

    private Result<Compiled> compile(Map<String, String> changes) {
        Map<String, String> all = new LinkedHashMap<>(settings);
        all.putAll(changes);
        return schema.compile(all).map(game -> new Compiled(game, Solver.of(game)));
    }

    private Map<String, String> part(Map<String, String> values, Predicate<String> paths) {
        Map<String, String> part = new HashMap<>(values);
        part.keySet().removeIf(path -> pinned.contains(path) || !paths.test(path));
        return part;
    }
}
