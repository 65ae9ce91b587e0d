package dev.quintet.rasl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import java.util.Optional;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.SAXException;

class SchemaTest {
    /** Validates with the JDK, which would look for the DTD if the DOCTYPE stayed. */
    static Optional<String> complaints(Mapper mapper, String xml) throws SAXException, IOException {
        Schema schema = SchemaFactory.newDefaultInstance().newSchema(stream(mapper.schema()));
        try {
            schema.newValidator().validate(stream(xml.replaceFirst("<!DOCTYPE[^>]*>", "")));
            return Optional.empty();
        } catch (SAXException invalid) {
            return Optional.of(String.valueOf(invalid.getMessage()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        r { a={a}; b={b:?}; c={c:1} }  | <r a=''> </r>                | <r b='1'/>
        r { k="<" }                    | <r k='&lt;'/>                | <r k='x'/>
        r { t { a=?; "x" } }           | <r><t>x</t></r>              | <r><t/></r>
        r { a {{a}}; b {{b:?}} }       | <r><b/><a/></r>              | <r><b/></r>
        r { a {{a}} }                  | <r><a/></r>                  | <r><a/><a/></r>
        r { a {} }                     | <r/>                         | <r><a>text</a></r>
        r { a {?} }                    | <r><a x='1'>t<y/></a></r>    | <r><b/></r>
        r { {t}; a {} }                | <r>x<a/>y</r>                | <r z='1'/>
        r { a {{a}}; b {}; i[] {{i}} } | <r><i/><b/><i/><a/><i/></r>  | <r><i/><b/></r>
        r { a {}; i[] {{i}} }          | <r><i/><i/></r>              | <r><a/><i/><a/></r>
        r { i[] { a={i.a}; ^i[] } }    | <r><i a=''><i a=''/></i></r> | <r><i a=''><i/></i></r>
        r { xmlns="urn:x"; a {} }      | <r xmlns='urn:x'><a/></r>    | <r><a/></r>
        a = 1                          | <request a='1'/>             | <other a='1'/>
        """)
    void theSchemaTellsThemApart(String definition, String valid, String invalid) throws Exception {
        Mapper mapper = Rasl.compile(definition);
        assertThat(complaints(mapper, valid)).isEmpty();
        assertThat(complaints(mapper, invalid)).isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        <d><e/></d><i/><c k='1'/><i/><a/>                        | true
        <a/><b/><c k='1'><i/></c><d><e/></d>                     | true
        <c k='1'/><d><e/></d>                                    | false
        <a/><d><e/></d>                                          | false
        <a/><c k='1'/>                                           | false
        <a/><c k='1'/><d><e/></d><a>2</a>                        | false
        <b/><a/><c k='1'/><d><e/></d><b/>                        | false
        <a/><c k='1'/><d><e/></d><c k='1'/>                      | false
        <a/><c k='1'/><d><e/></d><d><e/></d>                     | false
        """)
    void manyChildrenBesideARepeatedOneAreCounted(String content, boolean valid) throws Exception {
        String items = "a {{r.a}}; b {{r.b:?}}; c { k=1; i[] {} }; d { e {{r.e}} }; i[] {}";
        String whole = "<a/><c k='1'/><d><e/></d>";
        Map<String, String> documents = Map.of(
                "r { " + items + " }", "<r>" + content + "</r>",
                "r { xmlns='urn:x'; " + items + " }", "<r xmlns='urn:x'>" + content + "</r>",
                "t { r[] { " + items + " } }", "<t><r>" + whole + "</r><r>" + content + "</r></t>",
                "t { r[] { " + items + "; ^r[] } }",
                        "<t><r><r>" + content + "</r><r>" + whole + "</r>" + whole + "</r></t>");
        for (Map.Entry<String, String> each : documents.entrySet()) {
            Optional<String> complaints = complaints(Rasl.compile(each.getKey()), each.getValue());
            assertThat(complaints.isEmpty()).as("%s %s", each, complaints).isEqualTo(valid);
        }
    }

    private static StreamSource stream(String text) {
        return new StreamSource(new StringReader(text));
    }
}
