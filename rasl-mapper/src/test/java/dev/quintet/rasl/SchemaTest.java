package dev.quintet.rasl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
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

    private static StreamSource stream(String text) {
        return new StreamSource(new StringReader(text));
    }
}
