package dev.quintet.rasl;

import static dev.quintet.rasl.Mappings.answer;
import static dev.quintet.rasl.Mappings.faults;
import static dev.quintet.rasl.Mappings.jsonAnswer;
import static dev.quintet.rasl.Mappings.places;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        r { a {{a}}; b {{b}} }               | <r> <b> 2 </b><?pi?><a/> </r>           | {'b':' 2 ','a':''}
        r { a {{a:1}}; b { c={c:2} } }       | <r><a/></r>                             | {'a':'','c':'2'}
        r { a={p.a:?}; b {{p.b:?}}; c {} }   | <r/>                                    | {}
        r { a=?; b {?}; c {{?}}; d {?} }     | <r a='1'><b x='1'>t<y/></b><c><z/></c></r> | {}
        r {?}                                | <r x='1'><y/></r>                       | {}
        r { k=1; t {"x"} }                   | <r k='1'><t>x</t></r>                   | {}
        a={a}                                | <any a='1'/>                            | {'a':'1'}
        r { a={a}; b {{b}} }                 | <n:r xmlns:n='u' n:a='1'><n:b>2</n:b></n:r> | {'a':'1','b':'2'}
        r { xmlns={ns} }                     | <r xmlns='u'/>                          | {'ns':'u'}
        r { a { xmlns="" } }                 | <r xmlns='u'><a xmlns=''/></r>          | {}
        ș { aț={a}; ሀ {{b}}; ක {?} }         | <ș aț='1'><ሀ>2</ሀ><ක/></ș>              | {'a':'1','b':'2'}
        r { 𠮷田 { 𠮷={a} }; a𠮷 {} }         | <r><𠮷田 𠮷='1'></𠮷田><a𠮷/></r>        | {'a':'1'}
        r { {t} }                            | <r>a<!-- c -->&amp;<![CDATA[<]]>&#13;</r> | {'t':'a&<\\r'}
        r { {t}; c {}; d {} }                | <r> <c/> x <d/> </r>                    | {'t':' x '}
        r { t {{t}} }                        | <r><t> <!---->a<![CDATA[<]]> </t></r>   | {'t':' a< '}
        r { {t}; c {} }                      | <r><![CDATA[ ]]><c/> </r>               | {'t':' '}
        r { a={p}; b={p.q} }                 | <r a='1' b='2'/>                        | {'p':{'':'1','q':'2'}}
        r { a={v}; b={v}; c={v:0} }          | <r a='1' b='1'/>                        | {'v':'1'}
        r { x { a={v:0} }; y {{v}} }         | <r><x/><y>1</y></r>                     | {'v':'1'}
        r { w { i[] {{m.i.v}} } }            | <r/>                                    | {'m':{'i':[]}}
        r { i[] { v={v:?} } }                | <r><i/><i v='2'/></r>                   | {'v':[null,'2']}
        r { i[] { k=1 } }                    | <r><i k='1'/><i k='1'/></r>             | {}
        r { a[] {{m.a}}; b[] {{m.b}} }       | <r><a>1</a><b>3</b><a>2</a></r>         | {'m':[{'a':'1','b':'3'},{'a':'2'}]}
        r { i[] { a={i.a}; ^i[] } }          | <r><i a='1'><i a='2'/></i></r>          | {'i':[{'a':'1','i':[{'a':'2','i':[]}]}]}
        r { i[] { a={id}; ^i[] } }           | <r><i a='1'/></r>                       | {'id':[{'':'1','id':[]}]}
        """)
    void fromXml(String definition, String xml, String data) {
        assertThat(answer(definition, xml)).isEqualTo(data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        r { a={a}; b {{b}}; c={c:1} }  | {'a':1.50,'b':true,'c':null}   | {'a':'1.50','b':'true','c':'1'}
        r { c { id={id:?}; {t} } }     | {'c':'x'}                      | {'t':'x'}
        r { c { id={id}; {t} } }       | {'c':{'':'x','id':1}}          | {'t':'x','id':'1'}
        r { c {{t}} }                  | {'c':{'':'x'}}                 | {'t':'x'}
        r { a=?; b {?}; e {} }         | {'a':[{}],'b':[[1]],'e':''}    | {}
        r { i[] {{v:?}} }              | {'i':[1,null,2]}               | {'v':['1',null,'2']}
        r { i[] {{v:0}} }              | {'i':[1,null,2]}               | {'v':['1','0','2']}
        r { i[] { a={i.a} } }          | {'i':{'a':1}}                  | {'i':[{'a':'1'}]}
        """)
    void fromJson(String definition, String json, String data) {
        assertThat(jsonAnswer(definition, json)).isEqualTo(data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        r { a={a} }                | <q/>                          | unexpected 1:1
        r {}                       | <r  b = 'x>'/>                | unexpected 1:5
        r { a={a} }                | <r xmlns:n='u' a='1' n:a='2'/> | unexpected 1:22
        r {}                       | <r>  x<!---->y</r>            | unexpected 1:6
        r { a {?} }                | <r><a/><a/></r>               | unexpected 1:8
        r { a {{a}} }              | <r><a><b/></a></r>            | unexpected 1:7
        r { c { id=?; ? } }        | <r><c x='1'>t</c></r>         | unexpected 1:7
        r { a { b { c={c} } } }    | <r><a/></r>                   | missing-value 1:4
        r { k=1 }                  | <r/>                          | constant-mismatch 1:1
        r { k=1 }                  | <r k='01'/>                   | constant-mismatch 1:4
        r { t {"x"} }              | <r/>                          | constant-mismatch 1:1
        r { t {"x"} }              | <r><t> x</t></r>              | constant-mismatch 1:4
        r { a={v}; b={v} }         | <r a='1' b='2'/>              | conflicting-values 1:10
        r { a={v}; b {{v}} }       | <r a='1'><b>2</b></r>         | conflicting-values 1:10
        r { a {{a}} }              | <r><a>1</a><a>1</a></r>       | unexpected 1:12
        r { a {{a}} }              | <r><a b='1'>1</a></r>         | unexpected 1:7
        r { a={m.a}; i[] {{m.i}} } | <r a='1'><i/><i/></r>         | wrong-shape 1:1
        r {}                       | <r><x></r>                    | bad-document 1:9
        r {?}                      | <r><a×/></r>                  | bad-document 1:6
        r {}                       | ~ <?xml version='1.0'?><r/>~  | bad-document 1:2
        r {}                       | <r/><r/>                      | bad-document 1:6
        r {{t}}                    | <r>&nbsp;</r>                 | bad-document 1:9
        r {}                       | <r>                           | bad-document 1:4
        r {}                       | ~~                            | bad-document 1:1
        """)
    void refusedXml(String definition, String xml, String fault) {
        assertThat(places(() -> answer(definition, xml))).containsExactly(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        r {}              | []                    | wrong-shape 1:1
        r { a={a} }       | {'a':[1]}             | wrong-shape 1:6
        r { a {{a}} }     | {'a':[1]}             | wrong-shape 1:6
        r { a {{a}} }     | {'a':{'b':{'c':1}}}   | wrong-shape 1:6
        r { a { b={b} } } | {'a':[{'b':1}]}       | wrong-shape 1:6
        r { a={a} }       | {'a':null}            | missing-value 1:1
        r { i[] {{v}} }   | {'i':[1,null]}        | missing-value 1:9
        r {}              | {'x':{'y':1}}         | unexpected 1:2
        r { a {} }        | {'a':'text'}          | unexpected 1:6
        r { a={a} }       | {'a':1,'a':1}         | unexpected 1:12
        r {}              | {'x':1                | bad-document 1:7
        """)
    void refusedJson(String definition, String json, String fault) {
        assertThat(places(() -> jsonAnswer(definition, json))).containsExactly(fault);
    }

    @Test
    void everyFaultHasItsPathAndBothPlaces() {
        List<Diagnostic> faults = faults(() -> answer("r { i[] { id={i.id}; name {{i.name}} } }", """
                <?xml version='1.0'?>
                <r>
                  <i id='1'><name/></i>
                  <i id='2'><nmae/></i>
                </r>"""));
        assertThat(faults)
                .extracting(it -> it.span() + " " + it.message())
                .containsExactly(
                        "input:4:3 the answer has no value for `i[1].name`: `i` lacks the element `name`",
                        "input:4:13 the definition has no element `nmae` in `i` (at `i[1]`)");
        assertThat(faults).extracting(it -> it.related().get(0).span().text()).containsExactly("{i.name}", "i");
        assertThat(faults.get(1).hint()).contains("did you mean `name`?");
    }

    @Test
    void placesStayRightPastTheParsersBuffers() {
        String xml = "<r>\r\n" + "<i a='é😀'>&amp;</i>\r\n<i b='1'/>\r\n".repeat(3000) + "</r>";
        Source bytes = Source.of("answer", xml.getBytes(StandardCharsets.UTF_8));
        assertThat(faults(() -> Rasl.compile("r { i[] { a=?; ? } }").answer(bytes)))
                .hasSize(3000)
                .allMatch(fault -> fault.span().text().equals("b"));
    }
}
