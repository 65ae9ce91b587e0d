package dev.quintet.benchmarks.sdl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.sdl.Sdl;
import dev.quintet.sdl.Site;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

/** One page, from Quintet and from a recursive expander that gives the same pages. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method before any benchmark.
public class SdlPageBenchmark {
    // Too many for the processor to learn each page's branches.
    private static final String[] KEYS =
            IntStream.range(0, 1 << 14).mapToObj(number -> "/news/" + number).toArray(String[]::new);

    /** The number of articles on a page, of about 1 kB each. */
    @Param("1")
    public int size;

    /** A rules file to use in place of the articles. */
    @Param("")
    public String file = "";

    private Site site;
    private RecursiveExpander peer;
    private int next;

    @Setup
    public void load() throws IOException {
        Source rules = file.isEmpty() ? articles() : Source.read(Path.of(file));
        site = Sdl.load(rules, Limits.standard()).orThrow();
        peer = new RecursiveExpander(rules.text());
        for (String key : KEYS) {
            if (!site.page(key).equals(peer.page(key))) {
                throw new IllegalStateException("the two differ on the page " + key);
            }
        }
    }

    @Benchmark
    public String quintet() {
        return site.page(nextKey());
    }

    @Benchmark
    public String recursive() {
        return peer.page(nextKey());
    }

    private String nextKey() {
        return KEYS[next++ & (KEYS.length - 1)];
    }

    private Source articles() throws IOException {
        try (InputStream in = Objects.requireNonNull(SdlPageBenchmark.class.getResourceAsStream("article.sdl"))) {
            return Source.of("articles", "all =" + " page".repeat(size) + ";" + new String(in.readAllBytes(), UTF_8));
        }
    }
}
