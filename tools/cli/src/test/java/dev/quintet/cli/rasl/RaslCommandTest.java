package dev.quintet.cli.rasl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RaslCommandTest {
    private static final String EXAMPLES = "../../examples/rasl/";

    @TempDir
    Path folder;

    @Test
    void theExampleRequest() {
        Run run = Run.of("rasl", "request", EXAMPLES + "order.rasl", EXAMPLES + "order.data.json");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "<!DOCTYPE order SYSTEM \"Order\">", "<line sku=\"POT-IRON\" count=\"1\"><price>39.00</price>")
                .doesNotContain("coupon");
    }

    @Test
    void theExampleAnswer() {
        Run run = Run.of("rasl", "answer", EXAMPLES + "receipt.rasl", EXAMPLES + "receipt.answer.xml");
        assertThat(run.json().at("/parcel/0/parcel/0/content").asText()).isEqualTo("Grüner Tee × 3");
        assertThat(run.json().at("/order/total/currency").asText()).isEqualTo("EUR");
    }

    @Test
    void jsonGoesThroughStandardInput() {
        String definition = Run.file(folder, "a.rasl", "r { a {{v}} }");
        Run request = Run.withInput("{\"v\": 1.50}", "rasl", "request", "--to", "json", definition, "-");
        assertThat(request.out()).isEqualTo("{\"a\":\"1.50\"}\n");
        assertThat(Run.withInput(request.out(), "rasl", "answer", "--from", "json", definition, "-")
                        .out())
                .isEqualTo("{\"v\":\"1.50\"}\n");
    }

    @Test
    void theRootCanBeNamed() {
        String definition = Run.file(folder, "a.rasl", "a: 1");
        Run request = Run.withInput("{}", "rasl", "request", "--root", "q", definition, "-");
        assertThat(request.out()).endsWith("<q a=\"1\"/>\n");
        assertThat(request.codes()).containsExactly("rasl/colon");
        assertThat(Run.of("rasl", "schema", "--root", "q", definition).out()).contains("<xs:element name=\"q\"");
        assertThat(Run.of("rasl", "schema", "--root", "a b", definition).status())
                .isEqualTo(2);
    }

    @Test
    void aFaultyAnswerWritesNothing() {
        String definition = Run.file(folder, "a.rasl", "r { a = {a} }");
        Path output = Path.of(Run.file(folder, "form.json", "old"));
        Run run = Run.withInput("<r\n b='1'/>", "rasl", "answer", "-o", output.toString(), definition, "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.codes()).containsExactly("rasl/missing-value", "rasl/unexpected");
        assertThat(run.err()).contains("<stdin>:2:2", "a.rasl:1:5");
        assertThat(output).hasContent("old");
    }

    @Test
    void standardInputServesOnce() {
        assertThat(Run.withInput("r {}", "rasl", "request", "-", "-").status()).isEqualTo(2);
    }
}
