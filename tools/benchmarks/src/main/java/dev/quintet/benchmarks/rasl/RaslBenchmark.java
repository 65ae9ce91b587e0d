package dev.quintet.benchmarks.rasl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import dev.quintet.diagnostics.Source;
import dev.quintet.rasl.Mapper;
import dev.quintet.rasl.Rasl;
import java.io.IOException;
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
 * One table as XML, written to a string and read from bytes, by a RASL mapper and by Jackson's XML data binding. Each
 * works on its own form of the data: a JSON tree and annotated beans. The last two give the mapper the beans too.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class RaslBenchmark {
    private static final Mapper MAPPER = Rasl.compile(Table.DEFINITION);
    private static final ObjectWriter WRITER = new XmlMapper().writerFor(Table.class);
    private static final ObjectReader READER = new XmlMapper().readerFor(Table.class);

    @Param("1000")
    public int rows;

    private Table beans = new Table();
    private byte[] xml = {};
    private JsonNode form = NullNode.getInstance();

    @Setup
    public void makeTable() throws IOException {
        beans = Table.generate(rows);
        String document = requestJackson();
        xml = document.getBytes(UTF_8);
        form = new ObjectMapper().valueToTree(beans);
        Table back = READER.readValue(requestQuintet());
        if (!WRITER.writeValueAsString(back).equals(document)
                || !answerQuintet().equals(form)) {
            throw new IllegalStateException("the two do not map the same data");
        }
    }

    @Benchmark
    public String requestQuintet() {
        return MAPPER.request(form);
    }

    @Benchmark
    public String requestJackson() throws IOException {
        return WRITER.writeValueAsString(beans);
    }

    @Benchmark
    public JsonNode answerQuintet() {
        return MAPPER.answer(Source.of("answer", xml));
    }

    @Benchmark
    public Table answerJackson() throws IOException {
        return READER.readValue(xml);
    }

    @Benchmark
    public String requestQuintetFromBeans() {
        return MAPPER.request(beans);
    }

    @Benchmark
    public Table answerQuintetToBeans() {
        return MAPPER.answer(Source.of("answer", xml), Table.class);
    }
}
