package dev.quintet.benchmarks.sobject;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.quintet.sobject.Context;
import dev.quintet.sobject.Environment;
import dev.quintet.sobject.SJson;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SObjects;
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

/** Settings with expressions, through the grammar, beside Typesafe Config: parsed alone, and parsed and evaluated. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SObjectConfigBenchmark {
    // This reads the same in both notations.
    private static final String VARIABLES = "host: \"example.org\", root: \"/srv\", flags: [base], timeout: 30";
    private static final Environment ENVIRONMENT = Environment.standard()
            .withResolver(SObjects.parse(VARIABLES, Context.ARRAY).asArray()::lookup);
    private static final Config HOCON_VARIABLES = ConfigFactory.parseString(VARIABLES);

    @Param("100")
    public int services;

    private String text = "";
    private String hocon = "";

    @Setup
    public void makeSettings() {
        text = Documents.services(services);
        hocon = Documents.servicesInHocon(services);
        JsonNode theirs =
                new ObjectMapper().valueToTree(evaluateTypesafe().root().unwrapped());
        if (!SJson.toTree(evaluateQuintet()).orThrow().equals(theirs)) {
            throw new IllegalStateException("the two do not give the same settings");
        }
    }

    @Benchmark
    public SObject parseQuintet() {
        return SObjects.parse(text, Context.GENERAL);
    }

    @Benchmark
    public Config parseTypesafe() {
        return ConfigFactory.parseString(hocon);
    }

    @Benchmark
    public SObject evaluateQuintet() {
        return parseQuintet().evalDeep(ENVIRONMENT);
    }

    @Benchmark
    public Config evaluateTypesafe() {
        return parseTypesafe().resolveWith(HOCON_VARIABLES);
    }
}
