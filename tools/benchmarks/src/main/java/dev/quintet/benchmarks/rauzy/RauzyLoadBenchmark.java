package dev.quintet.benchmarks.rauzy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.rauzy.Model;
import dev.quintet.rauzy.Rauzy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

/** Loading and checking a model from its bytes, beside Jackson reading the same bytes into a tree. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
public class RauzyLoadBenchmark {
    /** The number of objects, and of relations, in the generated model. */
    @Param({"10000", "100000"})
    public int objects;

    /** A model to read in place of the generated one. */
    @Param("")
    public String file = "";

    private final ObjectMapper mapper = new ObjectMapper();
    private Workspace workspace = Workspace.standard();
    private Path path = Path.of("generated.rau");
    private byte[] bytes = {};

    @Setup
    public void prepare() throws IOException {
        if (file.isEmpty()) {
            bytes = GeneratedModel.of(objects).getBytes(UTF_8);
            workspace = workspace.withLoader(library -> Source.of(library, GeneratedModel.LIBRARY));
        } else {
            path = Path.of(file);
            bytes = Files.readAllBytes(path);
        }
    }

    @Benchmark
    public Model quintet() {
        return Rauzy.load(Source.of(path, bytes), workspace).orThrow();
    }

    @Benchmark
    public JsonNode jackson() throws IOException {
        return mapper.readTree(bytes);
    }
}
