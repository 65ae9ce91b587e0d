package dev.quintet.rasl;

import static dev.quintet.rasl.Mappings.codes;
import static dev.quintet.rasl.Mappings.faults;
import static dev.quintet.rasl.Mappings.source;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LimitsTest {
    private static final String TREE = "r { i[] { a={i.a:1}; ^i[] } }";
    private static final String ROWS = "r { i[] { a={i.a} } }";

    @Test
    void aHundredThousandRows() {
        ObjectNode form = Rasl.compile(ROWS).answer("<r>" + "<i a='1'/>".repeat(100_000) + "</r>");
        assertThat(form.get("i").size()).isEqualTo(100_000);
    }

    @ParameterizedTest
    @EnumSource
    void longValuesPassTheParsersOwnLimits(WireFormat format) {
        Mapper mapper = Rasl.compile("r { a={a} }").withFormat(format);
        String digits = "1".repeat(1_000_000);
        String request = mapper.request(source("{'a':" + digits + "}"));
        assertThat(mapper.answer(request).get("a").asText()).isEqualTo(digits);
    }

    @Test
    void anElementHasAsManyAttributesAsItsDefinition() {
        Mapper mapper = Rasl.compile(IntStream.range(0, 5000)
                .mapToObj(n -> "a" + n + "={v" + n + ":1}")
                .collect(Collectors.joining(";")));
        assertThat(mapper.answer(mapper.request(Map.of())).size()).isEqualTo(5000);
    }

    @Test
    void aTreeHoldsUpToTheDepthLimit() {
        assertThat(Rasl.compile(TREE).answerAsJson(source(tree(499)))).endsWith("]}".repeat(499));
        assertThat(codes(() -> Rasl.compile(TREE).answer(tree(500)))).containsExactly("limit/depth");
    }

    @ParameterizedTest
    @EnumSource
    void aRaisedDepthHoldsBothWays(WireFormat format) {
        Mapper xml = limited(TREE, Limit.DEPTH, 50_000);
        String data = xml.answerAsJson(source(tree(20_000)));
        Mapper mapper = xml.withFormat(format);
        assertThat(mapper.answerAsJson(source(mapper.request(source(data))))).isEqualTo(data);
    }

    @Test
    void depthCountsInIgnoredPartsToo() {
        Mapper mapper = Rasl.compile("r { i {?} }");
        Source json = source("{'i':" + "[".repeat(100_000));
        assertThat(codes(() -> mapper.answer(tree(100_000)))).containsExactly("limit/depth");
        assertThat(codes(() -> mapper.withFormat(WireFormat.JSON).answer(json))).containsExactly("limit/depth");
        assertThat(codes(() -> mapper.request(json))).containsExactly("limit/depth");
    }

    @Test
    void formDataThatHoldsItselfEnds() {
        ObjectNode loop = JsonNodeFactory.instance.objectNode();
        loop.putArray("i").add(loop);
        assertThat(codes(() -> Rasl.compile(TREE).request(loop))).containsExactly("limit/depth");
    }

    @ParameterizedTest
    @EnumSource
    void outputIsLimited(WireFormat format) {
        Mapper mapper = limited("r {{t}}", Limit.OUTPUT, 100).withFormat(format);
        assertThat(codes(() -> mapper.request(Map.of("t", "\r".repeat(60))))).containsExactly("limit/output");
    }

    @Test
    void defaultsCannotBlowAnAnswerUp() {
        Mapper mapper = limited("r { i[] { a={i.a:" + "x".repeat(100) + "} } }", Limit.OUTPUT, 1000);
        assertThat(codes(() -> mapper.answer("<r>" + "<i/>".repeat(20) + "</r>")))
                .containsExactly("limit/output");
    }

    @Test
    void workWithoutOutputIsLimited() {
        Mapper mapper = limited("r { i[] { a={i.a:?}; x { ^i[] }; y { ^i[] } } }", Limit.STEPS, 100_000);
        Source doubling = source("{'i':[".repeat(60) + "]}".repeat(60));
        assertThat(codes(() -> mapper.request(doubling))).containsExactly("limit/steps");
    }

    @Test
    void onlyNamespacesInScopeCountAsWork() {
        Mapper mapper = limited("r {?}", Limit.STEPS, 100_000);
        String open = IntStream.range(0, 160)
                .mapToObj(n -> " xmlns:p" + n + "='u'")
                .collect(Collectors.joining("", "<x", ">"));
        String rows = "<y/>".repeat(20_000);
        assertThat(mapper.answer("<r>" + open + "</x>" + rows + "</r>").size()).isZero();
        assertThat(codes(() -> mapper.answer("<r>" + open + rows + "</x></r>"))).containsExactly("limit/steps");
    }

    @Test
    void aDefinitionIsLimitedInPartsAndInMistakes() {
        assertThat(faults(() -> Rasl.compile("a=1;".repeat(20_000)))).hasSize(10_001);
        String longPaths = ("a={" + "k.".repeat(499) + "k};").repeat(3000);
        assertThat(codes(() -> Rasl.compile(longPaths))).containsExactly("limit/output");
    }

    @Test
    void sizeIsLimited() {
        Mapper mapper = limited("r {?}", Limit.SIZE, 10);
        assertThat(codes(() -> mapper.answer("<r>long enough</r>"))).containsExactly("limit/size");
        assertThat(codes(() -> mapper.request(source("{'long':'enough'}")))).containsExactly("limit/size");
    }

    @Test
    void aFloodOfFaultsIsCutOffAndSaysSo() {
        List<Diagnostic> faults = faults(() -> Rasl.compile(ROWS).answer("<r>" + "<i/>".repeat(20_000) + "</r>"));
        assertThat(faults).hasSize(10_001);
        assertThat(faults.get(10_000).hint().orElseThrow()).contains("not looked at");
    }

    private static String tree(int depth) {
        return "<r>" + "<i a='1'>".repeat(depth) + "</i>".repeat(depth) + "</r>";
    }

    private static Mapper limited(String definition, Limit limit, long value) {
        return Rasl.load(Source.of("definition", definition), Limits.standard().with(limit, value))
                .orThrow();
    }
}
