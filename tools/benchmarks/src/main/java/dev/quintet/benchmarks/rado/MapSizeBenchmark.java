package dev.quintet.benchmarks.rado;

import dev.quintet.diagnostics.Source;
import dev.quintet.rado.Game;
import dev.quintet.rado.Model;
import dev.quintet.rado.Rado;
import dev.quintet.rado.Solver;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How the time to win a generated game grows with its map, under a heap of 1 GiB. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method before any benchmark.
public class MapSizeBenchmark {
    @Param({"2000", "20000"})
    public int nodes;

    private Source source;
    private Map<String, String> placement;
    private Solver solver;
    private Model model;

    @Setup
    public void generate() {
        GeneratedGame generated = new GeneratedGame(nodes);
        source = Source.of("generated.rado", generated.text());
        placement = generated.model(new Random(1), true);
        Game game = compile();
        solver = Solver.of(game);
        model = game.model(placement).orThrow();
        if (solve().isEmpty()) {
            throw new IllegalStateException("the generated game was not won");
        }
    }

    /** The search and the winning steps, for a game that is compiled already. */
    @Benchmark
    public List<String> solve() {
        return solver.solve(model).steps();
    }

    /** Everything, from the text to the winning steps. */
    @Benchmark
    public List<String> compileAndSolve() {
        Game game = compile();
        return Solver.of(game).solve(game.model(placement).orThrow()).steps();
    }

    private Game compile() {
        return Rado.check(source).orThrow().compile(Map.of()).orThrow();
    }
}
