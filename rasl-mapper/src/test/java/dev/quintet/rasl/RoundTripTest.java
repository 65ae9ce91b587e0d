package dev.quintet.rasl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.quintet.diagnostics.Source;
import java.io.ByteArrayInputStream;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.w3c.dom.Element;

class RoundTripTest {
    private static final Mapper BOTH = Rasl.compile("r { a = {v}; {v} }");

    @Property(seed = "1", tries = 1000)
    void aRequestMapsBackToItsData(@ForAll long seed, @ForAll WireFormat format) {
        RandomForm form = new RandomForm(seed);
        Mapper mapper = Rasl.compile(form.definition()).withFormat(format);
        ObjectNode data = form.data();
        String request = mapper.request(data);
        Source sent = Source.of("request", request.getBytes(UTF_8));

        Object back = mapper.answer(sent);
        assertThat(back).as("%s%n%s", form.definition(), request).isEqualTo(data);
        assertThat(mapper.request(Source.of("data", mapper.answerAsJson(sent)))).isEqualTo(request);
    }

    @Property(seed = "2", tries = 150)
    void aRequestFitsTheSchema(@ForAll long seed) throws Exception {
        RandomForm form = new RandomForm(seed);
        Mapper mapper = Rasl.compile(form.definition());
        assertThat(SchemaTest.complaints(mapper, mapper.request(form.data())))
                .as(form.definition())
                .isEmpty();
    }

    @Property(seed = "3", tries = 300)
    void anotherParserReadsTheSameValues(@ForAll("xmlTexts") String value) throws Exception {
        byte[] request = BOTH.request(Map.of("v", value)).getBytes(UTF_8);
        Element root = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(request))
                .getDocumentElement();
        assertThat(root.getAttribute("a")).isEqualTo(value);
        assertThat(root.getTextContent()).isEqualTo(value);
    }

    @Property(seed = "4", tries = 300)
    void jsonHoldsEveryCharacter(@ForAll char[] characters) {
        Mapper mapper = BOTH.withFormat(WireFormat.JSON);
        String value = new String(characters);
        Source sent = Source.of("request", mapper.request(Map.of("v", value)).getBytes(UTF_8));
        assertThat(mapper.answer(sent).get("v").asText()).isEqualTo(value);
    }

    @Property(seed = "5", tries = 300)
    void aNewerLetterInANameChangesNoValue(@ForAll("xmlTexts") String text) {
        Mapper mapper = Rasl.compile("Doc ș { ț = {v}; {v} }");
        String value = text + "\r\u0085\u2028\u0080";
        Source sent = Source.of("request", mapper.request(Map.of("v", value)).getBytes(UTF_8));
        assertThat(mapper.answer(sent).get("v").asText()).isEqualTo(value);
    }

    @Provide
    Arbitrary<String> xmlTexts() {
        return Arbitraries.oneOf(
                Arbitraries.strings().withChars("\t\n\r <>&\"']").ofMaxLength(20),
                Arbitraries.strings().withCharRange(' ', '\uD7FF').ofMaxLength(20));
    }
}
