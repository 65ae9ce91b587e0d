package dev.quintet.fuzz;

import static dev.quintet.fuzz.Target.LIMITS;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quintet.diagnostics.Source;
import dev.quintet.rasl.Mapper;
import dev.quintet.rasl.Rasl;
import dev.quintet.rasl.WireFormat;
import java.util.ArrayList;
import java.util.List;

/** RASL's answer reader, and the way back. An input is a definition and an answer in either format. */
final class RaslWork {
    private RaslWork() {}

    static List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        seeds.add(Pair.join(Seeds.example("rasl/receipt.rasl"), Seeds.example("rasl/receipt.answer.xml")));
        byte[] definition = Seeds.example("rasl/order.rasl");
        Mapper mapper = Rasl.load(Source.of("seed", definition), LIMITS).orThrow();
        for (WireFormat format : WireFormat.values()) {
            String request =
                    mapper.withFormat(format).request(Source.of("seed", Seeds.example("rasl/order.data.json")));
            seeds.add(Pair.join(definition, request.getBytes(UTF_8)));
        }
        return seeds;
    }

    static void map(byte[] input) {
        Pair files = Pair.split(input);
        WireFormat format = files.second().text().startsWith("{") ? WireFormat.JSON : WireFormat.XML;
        Mapper mapper = Rasl.load(files.first(), LIMITS).orThrow().withFormat(format);
        mapper.request(mapper.answer(files.second()));
        mapper.schema();
    }
}
