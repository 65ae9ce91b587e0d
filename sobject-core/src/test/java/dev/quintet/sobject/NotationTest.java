package dev.quintet.sobject;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.sobject.notation.SObjectNotation;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NotationTest {
    private final Notation notation = new SObjectNotation();

    @Test
    void theOutlineHasKeysAndWhatHoldsThem() {
        Source source = Source.of("a", "[port: 80, 1, [name: $x], 'a b': [c: []]]");
        List<Symbol> outline =
                notation.index(source, Workspace.standard()).orElseThrow().outline();
        assertThat(outline).extracting(Symbol::name).containsExactly("port", "[2]", "'a b'");
        assertThat(outline.get(0).detail()).isEqualTo("int 80");
        assertThat(outline.get(1).children()).extracting(it -> it.span().text()).containsExactly("name: $x");
    }

    @Test
    void theDemoShowsTheValueAndItsBytes() {
        Result<List<Demo.View>> views = notation.demo()
                .orElseThrow()
                .run(Source.of("a", "[($n + 1)]"), Workspace.standard(), Map.of("variables", "n: 2"));
        assertThat(views.orThrow())
                .containsExactly(
                        new Demo.Text("Value", "[3]"), new Demo.Text("Binary form", "5 bytes\n0000  a9 01 80 89 03\n"));
    }

    @Test
    void binaryFilesAreCheckedAndParsed() {
        Source good = Source.of("a", HexFormat.of().parseHex("a9018088"));
        Source bad = Source.of("a", HexFormat.of().parseHex("a90180"));
        assertThat(notation.check(good, Workspace.standard())).isEmpty();
        assertThat(notation.parse(good, Limits.standard())
                        .tree()
                        .orElseThrow()
                        .span()
                        .text())
                .isEqualTo("[0]");
        assertThat(notation.check(bad, Workspace.standard()))
                .extracting(Diagnostic::code)
                .containsExactly("sobject/bad-binary");
    }
}
