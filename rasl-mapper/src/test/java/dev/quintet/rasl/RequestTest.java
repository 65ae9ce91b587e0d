package dev.quintet.rasl;

import static dev.quintet.rasl.Mappings.codes;
import static dev.quintet.rasl.Mappings.faults;
import static dev.quintet.rasl.Mappings.jsonRequest;
import static dev.quintet.rasl.Mappings.places;
import static dev.quintet.rasl.Mappings.request;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Diagnostic;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        r { a = b; v = 1.5; w = -x.y }      | {}                          | <r a='b' v='1.5' w='-x.y'/>
        r { a = p.q; b = {1} }              | {'p':{'q':1},'1':2,'z':[]}  | <r a='1' b='2'/>
        r { a={a}; b={b}; c={c}; d={d} }    | {'a':1.50,'b':1E3,'c':-0,'d':false} | <r a='1.50' b='1E3' c='-0' d='false'/>
        r { a={a: x y }; b={b:"}"}; c={c:} } | {'a':null}                 | <r a='x y' b='}' c=''/>
        r { a={a:"?"}; b={b:??}; c="\\n" }  | {}                          | <r a='?' b='??' c='n'/>
        r { a={a:18}; b {{b:18}} }          | {'a':'','b':''}             | <r a=''><b/></r>
        r { a=?; b {?}; c { d {{d:?}} } }   | {}                          | <r/>
        r { a {}; b { k=1; v={v:?} } }      | {}                          | <r><a/><b k='1'/></r>
        r { a { b {}; v={v:?} } }           | {}                          | <r><a><b/></a></r>
        r { c {}; {t}; a=1 }                | {'t':'x'}                   | <r a='1'>x<c/></r>
        r { a={p}; b={p.q} }                | {'p':{'':1,'q':2}}          | <r a='1' b='2'/>
        r { a={p}; b={p.q:?} }              | {'p':1}                     | <r a='1'/>
        r { a={p} }                         | {'p':{'':1,'q':2}}          | <r a='1'/>
        { r { a=1 } }                       | {}                          | <r a='1'/>
        a {}; b {}                          | {}                          | <request><a/><b/></request>
        r { i[] { v={v} } }                 | {'v':[1,2]}                 | <r><i v='1'/><i v='2'/></r>
        r { i[] { v={v} } }                 | {'v':1}                     | <r><i v='1'/></r>
        r { i[] { v={v:?} } }               | {'v':[null,2]}              | <r><i v='2'/></r>
        r { w { i[] { v={i.v} } } }         | {}                          | <r/>
        r { w { i[] { k=1 } } }             | {}                          | <r><w/></r>
        r { i[] { v={i.v} } }               | {'i':{'v':1,'other':[1,2]}} | <r><i v='1'/></r>
        r { i[] { v={i.v} } }               | {'i':{'v':[]}}              | <r/>
        r { i[] { a={i.a.x}; b={i.b:0} } }  | {'i':{'a':{'x':[1,2]}}}     | <r><i a='1' b='0'/><i a='2' b='0'/></r>
        r { i[] { a={i.a}; {i} } }          | {'i':{'a':[1],'':[2]}}      | <r><i a='1'>2</i></r>
        r { a[] {{m.a}}; b[] {{m.b}} }      | {'m':{'a':[1,2],'b':[3]}}   | <r><a>1</a><a>2</a><b>3</b></r>
        r { o[] { l[] {{o.l.n}} } }         | {'o':{'l':[{'n':1},{'n':2}]}} | <r><o><l>1</l><l>2</l></o></r>
        r { o[] { a={o.a}; l[] {{o.l.n}} } } | {'o':{'a':[1],'l':[[{'n':2}]]}} | <r><o a='1'><l>2</l></o></r>
        r { n[] { a={t.n.a}; k { ^n[] } } } | {'t':{'n':[{'a':1,'n':[{'a':2}]}]}} | <r><n a='1'><k><n a='2'/></k></n></r>
        """)
    void asXml(String definition, String data, String xml) {
        assertThat(request(definition, data)).isEqualTo(xml);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        Doc r { a={a}; t {{t}}; e {} }      | {'a':1.50,'t':'x'}    | {'a':'1.50','t':'x','e':{}}
        r { {t} }                           | {'t':'x'}             | {'':'x'}
        r { c { id={id:?}; {t} } }          | {'id':1,'t':'x'}      | {'c':{'id':'1','':'x'}}
        r { c { id={id:?}; {t} } }          | {'t':'x'}             | {'c':'x'}
        r { i[] {{v}}; none[] {{w}} }       | {'v':[1]}             | {'i':['1']}
        r { {t} }                           | {'t':'\\u0000\\ud800😀'} | {'':'\\u0000\\ud800😀'}
        """)
    void asJson(String definition, String data, String json) {
        assertThat(jsonRequest(definition, data)).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        r { a={a} }                    | {'a':null}                  | missing-value 1:1
        r { a={p.q} }                  | {'p':{}}                    | missing-value 1:6
        r { a={a:?} }                  | {'a':[1]}                   | wrong-shape 1:6
        r { a={a:1} }                  | {'a':{'b':1}}               | wrong-shape 1:6
        r { a={p.q:?}; b={p.r:?} }     | {'p':[]}                    | wrong-shape 1:6
        r { a=1 }                      | []                          | wrong-shape 1:1
        r { i[] { a={i.a:?} } }        | {'i':'x'}                   | wrong-shape 1:6
        r { i[] { a={i.a:?} } }        | {'i':['x']}                 | wrong-shape 1:7
        r { i[] { a={i} } }            | {'i':[[1]]}                 | wrong-shape 1:7
        r { i[] { a={i.a}; b={i.b} } } | {'i':{'a':[1,2],'b':[1]}}   | wrong-shape 1:21
        r { i[] { a={i.a}; b={i.b} } } | {'i':{'a':[1,2],'b':1}}     | wrong-shape 1:21
        r { a={a} }                    | {'a':'\\u0001'}             | bad-character 1:6
        r { {a} }                      | {'a':'\\ud800'}             | bad-character 1:6
        r { {a} }                      | {'a':'\\uffff'}             | bad-character 1:6
        r { a={a} }                    | {'a':1,'a':2}               | bad-document 1:8
        r { a={a} }                    | {'a':1} {}                  | bad-document 1:9
        r { a={a} }                    | {'a':1,}                    | bad-document 1:8
        r { a={a} }                    | {'a':[1                     | bad-document 1:8
        """)
    void refused(String definition, String data, String fault) {
        assertThat(places(() -> request(definition, data))).containsExactly(fault);
    }

    @Test
    void aHeaderGivesTheDoctype() {
        assertThat(request("save: Order.form order {}", "{}"))
                .isEqualTo("<!DOCTYPE order SYSTEM 'Order.form'>\n<order/>");
    }

    @Test
    void everyFaultHasItsPathAndBothPlaces() {
        List<Diagnostic> faults = faults(() -> request("r { i[] { a={i.a}; b={i.name} } }", """
                {'i': [{'a': 1, 'name': 2},
                       {'a': [], 'Name': 2}]}"""));
        assertThat(faults)
                .extracting(Diagnostic::toString)
                .containsExactly(
                        "input:2:8: error[rasl/missing-value]: the form data has no value for `i[1].name`",
                        "input:2:14: error[rasl/wrong-shape]: `i[1].a` is a list, where a value belongs");
        assertThat(faults).extracting(it -> it.related().get(0).span().text()).containsExactly("{i.name}", "{i.a}");
        assertThat(faults.get(0).hint().orElseThrow()).contains("`Name`");
    }

    @Test
    void dataWithoutATextIsFaultedAtTheDefinition() {
        assertThat(places(() -> Rasl.compile("r { a={a} }").request(Map.of()))).containsExactly("missing-value 1:7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void lineEndsInADefinitionAreAlike(String end) {
        assertThat(request("r { a='1" + end + "2'; b={b:3" + end + "4} }", "{}"))
                .isEqualTo("<r a='1&#10;2' b='3&#10;4'/>");
    }

    @Test
    void jsonCannotTellAnAttributeFromAnElement() {
        assertThat(request("r { a=1; a {} }", "{}")).isEqualTo("<r a='1'><a/></r>");
        assertThat(codes(() -> jsonRequest("r { a=1; a {} }", "{}"))).containsExactly("rasl/duplicate");
    }
}
