package dev.quintet.preview.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.quintet.diagnostics.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarReaderTest {
    private static final Source LEXER = Source.of("L.g4", """
            lexer grammar L;
            tokens { EXTRA }
            channels { NOTES }
            fragment DIGIT : '0'..'9';
            COMMA : ',' -> pushMode(INNER), channel(2);
            mode INNER;
            /** A number,
             * of any length. */
            NUMBER options { caseInsensitive = true; } : DIGIT+ -> mode(DEFAULT_MODE);
            """);

    @ParameterizedTest
    @CsvSource(delimiterString = " is ", quoteCharacter = '"', textBlock = """
            a (b c) d                             is (a b c d)
            a | (b | c) # Label                   is [a|b|c]
            x=a? y+=b+ c*?                        is ([()|a] {b/()} [()|{c/()}])
            (a | b)?                              is [()|a|b]
            a |                                   is [()|a]
            a (',' a)*                            is {a/COMMA:,}
            a (COMMA? a)*                         is {a/[()|COMMA:,]}
            a (b c a)*                            is (a [()|{(b c a)/()}])
            a (',' b)*                            is (a [()|{(COMMA:, b)/()}])
            <assoc=right> r '\\'' NUMBER EOF      is (r '\\'':' NUMBER <end of text>)
            ~(a | b) . /* none */ ~[\\]x] 'a'..'z' is (<not (a|b)> <anything> <not [\\]x]> <'a'..'z'>)
            """)
    void drawsARule(String body, String track) {
        assertThat(spell(read("r : " + body + ";").get(0).track())).isEqualTo(track);
    }

    @Test
    void listsRulesThenTokensThenFragments() {
        assertThat(read("\n// Heading\n\n// One,\n// two.\nr : s; // About r.\ns : NUMBER;"))
                .extracting(it -> it.section() + ": " + it.name() + " " + it.comment())
                .containsExactly(
                        "Rules: r One, two.",
                        "Rules: s ",
                        "Tokens: COMMA ",
                        "Tokens in mode INNER: NUMBER A number, of any length.",
                        "Fragments of tokens: DIGIT ");
    }

    @Test
    void keepsARuleAsItIsWritten() {
        assertThat(read("/** 😀 */ r\n  : a // why\n  ;").get(0).text()).isEqualTo("r\n  : a // why\n  ;");
    }

    @Test
    void readsItsOwnGrammar() throws IOException {
        Source own = Source.read(Path.of("src/main/antlr4/dev/quintet/preview/grammar/G4.g4"));

        assertThat(GrammarReader.read(List.of(own)))
                .extracting(GrammarRule::name)
                .startsWith(G4Parser.ruleNames);
    }

    @Test
    void refusesWhatItWouldDrawWrongly() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("\nr : {ready()}? a;"))
                .withMessageStartingWith("P.g4:2");
    }

    private static List<GrammarRule> read(String rules) {
        return GrammarReader.read(
                List.of(LEXER, Source.of("P.g4", "parser grammar P; options { tokenVocab = L; } " + rules)));
    }

    private static String spell(Track track) {
        if (track instanceof Track.Sequence sequence) {
            return sequence.items().stream().map(GrammarReaderTest::spell).collect(Collectors.joining(" ", "(", ")"));
        } else if (track instanceof Track.Choice choice) {
            return choice.items().stream().map(GrammarReaderTest::spell).collect(Collectors.joining("|", "[", "]"));
        } else if (track instanceof Track.Loop loop) {
            return "{" + spell(loop.body()) + "/" + spell(loop.separator()) + "}";
        } else if (track instanceof Track.Literal literal) {
            return literal.name() + ":" + literal.text();
        }
        return track instanceof Track.Wildcard any ? "<" + any.text() + ">" : ((Track.Reference) track).name();
    }
}
