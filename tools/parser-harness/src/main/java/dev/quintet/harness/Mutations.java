package dev.quintet.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.TerminalRenderer;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.ParseNode;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Damages a valid case in small ways, seeded by its text, and holds the notation to its promises on each result. */
final class Mutations {
    private static final Pattern ANTLR_WORDING =
            Pattern.compile("mismatched input|no viable alternative|extraneous input|token recognition|<EOF>");
    private static final int[] CHARACTERS = "()[]{}<>\"'\\$%#&*/|,.:;=?!+-^ \n\r\t019aZ_é\u0000\u001B\u00A0“😀"
            .codePoints()
            .toArray();

    // A damaged file may loop, and should find that out quickly.
    private static final Workspace WORKSPACE =
            Workspace.standard().withLimits(Limits.standard().with(Limit.STEPS, 100_000));

    private final Notation notation;
    private final CaseFile valid;
    private final List<Span> tokens;
    private final Random random;

    Mutations(Notation notation, CaseFile valid) {
        this.notation = notation;
        this.valid = valid;
        this.tokens = notation.parse(valid.source(), Limits.standard()).tokens().stream()
                .map(ParseNode.Token::span)
                .toList();
        this.random = new Random(valid.source().text().hashCode());
    }

    void verify(int count, Interpreter interpreter) {
        for (int i = 0; i < count; i++) {
            Source damaged = Source.of(valid.path(), mutate(valid.source().text()));
            try {
                notation.check(damaged, WORKSPACE).forEach(Mutations::verifyPresentable);
                notation.index(damaged, WORKSPACE).ifPresent(index -> {
                    index.outline();
                    index.references();
                    index.completions(random.nextInt(damaged.text().length() + 1), List.of());
                });
                interpreter.verify(damaged);
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("failed on this mutation of " + valid.path() + ":\n" + damaged.text(), e);
            }
        }
    }

    private static void verifyPresentable(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        assertThat(span.end()).isLessThanOrEqualTo(span.source().text().length());
        assertThat(diagnostic.message()).isNotBlank().doesNotContainPattern(ANTLR_WORDING);
        assertThat(TerminalRenderer.plain().render(diagnostic)).doesNotContain("\u001B", "\u0000");
    }

    private String mutate(String text) {
        int at = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1));
        String character = Character.toString(CHARACTERS[random.nextInt(CHARACTERS.length)]);
        return switch (random.nextInt(tokens.isEmpty() ? 2 : 8)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + character + text.substring(at);
            case 2 -> replace(text, token(), "");
            case 3 -> replace(text, token(), character);
            case 4 -> text.substring(0, at) + " " + token().text() + " " + text.substring(at);
            default -> replace(text, token(), token().text());
        };
    }

    private Span token() {
        return tokens.get(random.nextInt(tokens.size()));
    }

    private static String replace(String text, Span span, String replacement) {
        return text.substring(0, span.start()) + replacement + text.substring(span.end());
    }
}
