package dev.quintet.benchmarks.sobject;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.smile.SmileFactory;
import dev.quintet.sobject.Form;
import dev.quintet.sobject.SJson;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SObjects;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.msgpack.jackson.dataformat.MessagePackFactory;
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
 * One tree of plain data, read from bytes and written to bytes, in our two forms and in Jackson's. The text forms are
 * both compact. {@code -p file=PATH} takes a JSON file in place of the generated records.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SObjectDataBenchmark {
    @Param({"sobject-binary", "cbor", "msgpack", "smile", "sobject-text", "json"})
    public String format = "";

    @Param("1000")
    public int records;

    @Param("generated")
    public String file = "";

    private Codec codec = new Ours(SNil.NIL, Form.TEXT);
    private byte[] bytes = {};

    private interface Codec {
        Object tree();

        Object read(byte[] bytes) throws IOException;

        byte[] write() throws IOException;
    }

    private record Ours(SObject tree, Form form) implements Codec {
        @Override
        public SObject read(byte[] bytes) {
            return SObjects.read(bytes);
        }

        @Override
        public byte[] write() {
            return SObjects.write(tree, form);
        }
    }

    private record Peer(JsonNode tree, ObjectMapper mapper) implements Codec {
        @Override
        public JsonNode read(byte[] bytes) throws IOException {
            return mapper.readTree(bytes);
        }

        @Override
        public byte[] write() throws IOException {
            return mapper.writeValueAsBytes(tree);
        }
    }

    @Setup
    public void makeData() throws IOException {
        JsonNode data = file.equals("generated")
                ? Documents.orders(records)
                : new ObjectMapper().readTree(Path.of(file).toFile());
        codec = switch (format) {
            case "sobject-binary" -> new Ours(SJson.fromTree(data).orThrow(), Form.BINARY);
            case "sobject-text" -> new Ours(SJson.fromTree(data).orThrow(), Form.COMPACT);
            case "cbor" -> new Peer(data, new ObjectMapper(new CBORFactory()));
            case "msgpack" -> new Peer(data, new ObjectMapper(new MessagePackFactory()));
            case "smile" -> new Peer(data, new ObjectMapper(new SmileFactory()));
            case "json" -> new Peer(data, new ObjectMapper());
            default -> throw new IllegalArgumentException("no format " + format);
        };
        bytes = write();
        if (!read().equals(codec.tree())) {
            throw new IllegalStateException(format + " does not read back what it wrote");
        }
    }

    @Benchmark
    public Object read() throws IOException {
        return codec.read(bytes);
    }

    @Benchmark
    public byte[] write() throws IOException {
        return codec.write();
    }
}
