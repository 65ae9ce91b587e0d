package dev.quintet.benchmarks.rado;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.quintet.diagnostics.Source;
import dev.quintet.rado.Game;
import dev.quintet.rado.Model;
import dev.quintet.rado.PlainSweep;
import dev.quintet.rado.Rado;
import dev.quintet.rado.Solution;
import dev.quintet.rado.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

/**
 * Models a second on one thread, beside a sweep with the plain interpreter. The game is a generated one of a thousand
 * nodes, or {@code -p file=NAME.rado} with its models in {@code NAME.models.jsonl} or {@code -p models=FILE}.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method before any benchmark.
public class SolveBenchmark {
    private static final int GENERATED_NODES = 1_000;
    private static final int GENERATED_MODELS = 40;

    @Param("")
    public String file = "";

    @Param("")
    public String models = "";

    private final List<Model> placements = new ArrayList<>();
    private Solver solver;
    private PlainSweep sweep;
    private int turn;

    @Setup
    public void load() throws IOException {
        GeneratedGame generated = new GeneratedGame(GENERATED_NODES);
        Source source = file.isEmpty() ? Source.of("generated.rado", generated.text()) : Source.read(Path.of(file));
        Game game = Rado.check(source).orThrow().compile(Map.of()).orThrow();
        solver = Solver.of(game);
        for (Map<String, String> values : file.isEmpty() ? generate(generated) : readModels()) {
            placements.add(game.model(values).orThrow());
        }
        sweep = new PlainSweep(game);
        for (Model model : placements) {
            if (sweep.wins(model) != (solver.solve(model).verdict() == Solution.Verdict.WINNABLE)) {
                throw new IllegalStateException("the sweep is wrong about this game, so it is no fair baseline");
            }
        }
    }

    @Benchmark
    public Solution.Verdict verdict() {
        return solver.solve(next()).verdict();
    }

    /** The sweep gives no steps, so this row does more than it does. */
    @Benchmark
    public List<String> verdictAndSteps() {
        return solver.solve(next()).steps();
    }

    @Benchmark
    public boolean plainSweep() {
        return sweep.wins(next());
    }

    private Model next() {
        turn = (turn + 1) % placements.size();
        return placements.get(turn);
    }

    private static List<Map<String, String>> generate(GeneratedGame game) {
        Random random = new Random(1);
        List<Map<String, String>> all = new ArrayList<>();
        for (int i = 0; i < GENERATED_MODELS; i++) {
            all.add(game.model(random, i % 2 == 0));
        }
        return all;
    }

    private List<Map<String, String>> readModels() throws IOException {
        Path path = Path.of(models.isEmpty() ? file.replaceFirst("\\.rado$", ".models.jsonl") : models);
        return new ObjectMapper()
                .readerFor(new TypeReference<Map<String, String>>() {})
                .<Map<String, String>>readValues(Files.readString(path))
                .readAll();
    }
}
