package dev.quintet.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.antlr.TreeBuilder;
import dev.quintet.diagnostics.notation.Parse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.junit.jupiter.api.Test;

/** The parse driver, tested here because it needs a grammar. */
class DriverTest {
    private final List<String> taken = new ArrayList<>();

    @Test
    void takenRulesLeaveTheTree() {
        assertThat(parse("let a = b; { let c = d; }").value()).contains("<EOF>");
        assertThat(taken).containsExactly("leta=b;", "letc=d;", "{}");
    }

    @Test
    void aBuilderNeverSeesABrokenRule() {
        assertThat(parse("let a = b; { let c = ; }").hasErrors()).isTrue();
        assertThat(taken).containsExactly("leta=b;");
    }

    @Test
    void aBrokenTextStillHasAllItsTokensAndATree() {
        Parse parse = new ToyNotation().parse(Source.of("a", "let = x; # note"), Limits.standard());

        assertThat(parse.tokens())
                .extracting(token -> token.span().text() + " " + token.category())
                .containsExactly("let KEYWORD", "= PUNCTUATION", "x NAME", "; PUNCTUATION", "# note COMMENT");
        assertThat(parse.tree().orElseThrow().name()).isEqualTo("file");
        assertThat(parse.diagnostics()).hasSize(1);
    }

    @Test
    void whatTheLexerLearnsOfOneWideCharacterHoldsOnlyForItsLike() {
        // Each letter of a name stands between two code points that are not, and all of it is read twice.
        String once = "αωΰαϊω" + Character.toString(0x10428) + Character.toString(0x10429);
        Parse parse = new ToyNotation().parse(Source.of("a", once + once), Limits.standard());

        List<String> tokens =
                List.of("αω", "ΰ", "α", "ϊ", "ω" + Character.toString(0x10428), Character.toString(0x10429));
        assertThat(parse.tokens())
                .extracting(token -> token.span().text())
                .containsExactlyElementsOf(
                        Stream.of(tokens, tokens).flatMap(List::stream).toList());
    }

    @Test
    void aFileInAnotherLanguageGivesABoundedNumberOfErrors() {
        Source source = Source.of("a", "let = ;\n".repeat(5000));

        assertThat(new ToyNotation().check(source, Workspace.standard())).hasSize(100);
    }

    private Result<String> parse(String text) {
        return ToyNotation.GRAMMAR.parse(Source.of("a", text), Limits.standard(), ToyNotation.FILE, Statements::new);
    }

    private final class Statements implements TreeBuilder<ToyParser.FileContext, String> {
        @Override
        public boolean take(ParserRuleContext rule) {
            return rule instanceof ToyParser.StatementContext && taken.add(rule.getText());
        }

        @Override
        public Result<String> build(ToyParser.FileContext root) {
            return Result.of(root.getText());
        }
    }
}
