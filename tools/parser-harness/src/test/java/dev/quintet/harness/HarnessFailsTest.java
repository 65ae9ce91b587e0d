package dev.quintet.harness;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of the harness's checks can fail. */
class HarnessFailsTest {
    private final Notation toy = new ToyNotation();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            let a = ;                                                   | unexpected: error[toy/syntax]
            let a = b; # error toy/syntax at 9                          | missing: error toy/syntax
            let a = ;  # error toy/syntax at 8                          | missing: error toy/syntax
            let a = ;  # warning toy/syntax at 9                        | missing: warning
            let a = ;  # error toy/other at 9                           | missing: error toy/other
            let a = ;  # error toy/syntax at 9 "other words"            | missing: error toy/syntax
            let a = ;  # error toy/syntax at 9; error toy/syntax at 9   | missing: error toy/syntax
            let a = ;  # error toy/syntax                               | cannot be read
            """)
    void aCaseThatDoesNotHold(String text, String complaint) throws IOException {
        CaseFile wrong = caseOf(text);

        assertThatThrownBy(() -> wrong.verify(toy))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void aNotationThatMindsLineEnds() throws IOException {
        Notation fussy = new ToyNotation() {
            @Override
            public List<Diagnostic> check(Source source, Workspace workspace) {
                return super.check(Source.of("a", source.text().replace('\r', '@')), workspace);
            }
        };
        Source valid = caseOf("let a = b;\n").source();

        assertThatThrownBy(() -> SavedForms.verify(fussy, valid)).hasMessageContaining("saved as");
    }

    @Test
    void aNotationThatCrashesOnDamage() throws IOException {
        Notation brittle = new ToyNotation() {
            @Override
            public List<Diagnostic> check(Source source, Workspace workspace) {
                String upToSemicolon = source.text().substring(0, source.text().indexOf(';'));
                return super.check(Source.of("a", upToSemicolon), workspace);
            }
        };
        Mutations mutations = new Mutations(brittle, caseOf("let a = b;"));

        assertThatThrownBy(() -> mutations.verify(100, new Interpreter(brittle)))
                .hasMessageContaining("failed on this mutation");
    }

    @Test
    void aGrammarThatIsNotTheGeneratedOne() {
        Interpreter other = new Interpreter(withGrammar("statement* EOF", "block* EOF"));

        assertThatThrownBy(() -> other.verify(Source.of("a", "{}"))).hasMessageContaining("(file (block");
        assertThatThrownBy(() -> other.verify(Source.of("a", "let a = b;"))).hasMessageContaining("refuses");
    }

    @Test
    void aGrammarWithAPredicate() {
        assertThatThrownBy(() -> new Interpreter(withGrammar("| block;", "| {true}? block;")))
                .hasMessageContaining("an action or predicate");
    }

    private Notation withGrammar(String written, String changed) {
        return new ToyNotation() {
            @Override
            public List<Source> grammar() {
                return List.of(Source.of("Toy.g4", super.grammar().get(0).text().replace(written, changed)));
            }
        };
    }

    private CaseFile caseOf(String text) throws IOException {
        return CaseFile.read(Files.writeString(folder.resolve("case.toy"), text));
    }
}
