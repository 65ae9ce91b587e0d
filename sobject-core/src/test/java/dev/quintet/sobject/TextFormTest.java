package dev.quintet.sobject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Users keep this text in files. A row may be added here, but what its text means may never change. */
class TextFormTest {
    @TestFactory
    Stream<DynamicTest> literals() {
        return Table.of("""
                [NIL TrUe nan -INF -nan]         => [nil, true, nan, -inf, "-nan"]
                [010 -0x10 0XfF -9223372036854775808] => [8, -16, 255, -9223372036854775808]
                [1. .5 08.5 2e23 0x.8p1 1e-4 -0.0] => [1.0, 0.5, 8.5, 2.0E23, 1.0, 1.0E-4, -0.0]
                [a-b --1 _ "1a"]                 => [a-b, "--1", _, "1a"]
                [,a,:,{c},1,, nil = 2 (nil): 3]  => [a: {c}1, "nil": 2, 3]
                [{c}true: 1 {c}(true): 2]        => [{c}"true": 1, {c}(true): 2]
                {a\\}\\u00e9 $} {b}              => sobject/syntax
                {a\\}\\&eacute; $} 1             => {a\\}\\u00e9 $}1
                "\\a\\b\\e\\E\\f\\n\\r\\s\\t\\v" => "\\a\\b\\e\\e\\f\\n\\r \\t\\v"
                '\\"\\'\\\\\\$\\(\\)\\[\\]\\{\\}\\>' => "\\"'\\\\\\$()[]{}>"
                "\\xe9\\351\\1\\0101\\&#233;\\&hearts;" => "\\u00e9\\u00e9\\x01\\b1\\u00e9\\u2665"
                "\\ud83d\\ude00 \\ud83d."        => "\\U0001f600 ."
                "$a$<<b>>c${d}$(e $f)"           => "$a$<<b>>c${d}$<<(e $f)>>"
                [$<<a>\\>b>> $<<a>\\>> $<<a\\>>>] => [$<<a\\x3e\\x3eb>>, $<<a\\x3e>>, $<<a\\x3e>>]
                [$[a(b)\\]] $($<<)>>) $(")")]    => [$<<[a(b)]]>>, $<<($<<)>>)>>, $<<(\\")\\")>>]
                % %a:%: aGk %                    => % %a:%:aGk=%
                %%true : hi%%                    => %"true":aGk=%
                """, text -> SObjects.parse(text, Context.GENERAL).toString());
    }

    @TestFactory
    Stream<DynamicTest> dataAsText() {
        return Table.of("""
                %%a:x\\\\x%%            => x\\\\x
                %%a:x\\x\\\\x41%%       => x\\A
                %%a:x\\\\\\x41%%        => x\\\\A
                %%a:x\\x%%              => x
                %%a:1%\\x%2%\\x%%       => 1%%2%
                %%a:1%\\x%%%            => 1%%
                %%a:  \\x \\né%%        =>  \\né
                %%a:\\xZ%%              => sobject/bad-escape
                """, text -> new String(((SBinary) SObjects.parse(text)).data(), StandardCharsets.UTF_8));
    }

    @TestFactory
    Stream<DynamicTest> expressions() {
        return Table.of("""
                1 -2                      => (1 - 2)
                -a - - a                  => ("-a" - (- a))
                --(1)                     => (-(- 1))
                7%2 ~ %a:% * 3            => (((7 % 2) ~ %a:%) * 3)
                1 + 2 * !a.b[0]           => (1 + (2 * (!((a.b)[0]))))
                a +- b * c - d            => ((a + ((- b) * c)) - d)
                a < b + 1 +- 2 + 3 == c   => ((a < (b + 1) +- (2 + 3)) == c)
                a +- 1 < b                => ((a + (- 1)) < b)
                a || b && c, d            => ((a || (b && c)), d)
                a, b ? c, d : e, f        => ((a, b) ? (c, d) : (e, f))
                a ? b ? c : d : e         => (a ? (b ? c : d) : e)
                a ? b : c ? d : e         => ((a ? b : c) ? d : e)
                nil[0].nil                => ((nil[0])."nil")
                nil(1)                    => ("nil"(1))
                (nil)(1 k = 2)            => ((nil)(1, k: 2))
                (1).(true)                => ((1).(true))
                {c}a.b + {d}(1 + {e}(2))  => (({c}a.b) + {d}(1 + {e}2))
                1) + 2)) ]                => sobject/syntax
                """, text -> SObjects.parse(text).toString());
    }

    @Test
    void commentsMayStandInBase64() {
        assertThat(SObjects.parse("%a: aG /* one */ # two\r\n k= %")).hasToString("%a:aGk=%");
    }

    @Test
    void contexts() {
        assertThat(SObjects.parse(" True ", Context.SELECTION)).isEqualTo(SString.of("True"));
        assertThat(SObjects.parse("(true)", Context.SELECTION)).isEqualTo(SBool.TRUE);
        assertThat(SObjects.parse("a: 1, $b", Context.ARRAY)).hasToString("[a: 1, $b]");
        assertThat(SObjects.parse("", Context.ARRAY)).isEqualTo(SArray.EMPTY);
        assertThat(SString.parse(" \n it's \\t $x # 1 ")).hasToString("\"it's \\t $x # 1 \"");
        assertThat(SString.parse(" '$x' ")).isEqualTo(SString.of("$x"));
        assertThat(SString.parse("  ")).isEqualTo(SString.of(""));
        assertThat(SString.parse("a\\\r\nb\\\nc\\\rd")).isEqualTo(SString.of("abcd"));
    }

    @Test
    void styles() {
        SObject object = SObjects.parse("[a: [1 2], b: {c}[[k: (x - 1 + -1 ? [y z] : 0)]]]");
        assertThat(Table.text(object, Form.COMPACT)).isEqualTo("[a:[1,2],b:{c}[[k:(((x -1)+ -1)?[y,z]:0)]]]");
        assertThat(Table.text(object, Form.PRETTY)).isEqualTo("""
                [
                  a: [1, 2]
                  b: {c}[
                    [
                      k: (((x - 1) + -1) ? [y, z] : 0)
                    ]
                  ]
                ]""");
    }

    @Test
    void badBytesAreDroppedOnlyFromStrings() {
        Result<SObject> dropped = latin1("['aÿb']");
        assertThat(dropped.orThrow()).hasToString("[ab]");
        assertThat(dropped.diagnostics()).extracting(Diagnostic::code).containsExactly("source/encoding");
        assertThat(latin1("'\u00ED\u00A0\u00BD\u00ED\u00B8\u0080'").orThrow()).hasToString("\"\\U0001f600\"");
        for (String text : List.of("[aÿ]", "1 # ÿ", "{ÿ}1", "%%a:ÿ%%", "%a:ÿ%")) {
            assertThat(latin1(text).diagnostics())
                    .filteredOn(Diagnostic::isError)
                    .extracting(Diagnostic::code)
                    .as(text)
                    .contains("source/encoding");
        }
    }

    @Test
    void aTypographicQuoteAtTheStartIsNotBinary() {
        assertThatThrownBy(() -> SObjects.read("“a”".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("typographic quote");
    }

    @Test
    void otherTextThatIsTakenForBinarySaysSo() {
        Source source = Source.of("a.sobj", "été".getBytes(StandardCharsets.UTF_8));
        assertThat(SObjects.check(source, Limits.standard())
                        .diagnostics()
                        .get(0)
                        .hint()
                        .orElseThrow())
                .contains("read as binary");
    }

    private static Result<SObject> latin1(String bytes) {
        return SObjects.check(Source.of("a", bytes.getBytes(StandardCharsets.ISO_8859_1)), Limits.standard());
    }
}
