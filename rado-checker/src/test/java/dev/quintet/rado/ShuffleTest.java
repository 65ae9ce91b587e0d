package dev.quintet.rado;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.harness.CaseFile;
import dev.quintet.rado.syntax.RadoSyntax;
import dev.quintet.rado.syntax.SchemaFile;
import dev.quintet.rado.syntax.Statement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The order of statements changes neither the codes of the diagnostics nor the program. */
class ShuffleTest {
    @Test
    void everyCaseInOtherOrders() {
        Random random = new Random(1);
        List<Source> sources = Stream.of(Path.of("src/test/resources/cases"), Path.of("../examples/rado"))
                .flatMap(folder -> CaseFile.findAll(folder, "rado").stream())
                .map(CaseFile::source)
                .toList();
        int changed = 0;
        for (Source source : sources) {
            Optional<SchemaFile> file =
                    RadoSyntax.parse(source, Limits.standard()).value();
            for (int round = 0; file.isPresent() && round < 5; round++) {
                String text = shuffled(
                        source.span(0, source.text().length()),
                        List.of(file.get().statements()),
                        random);
                changed += text.equals(source.text()) ? 0 : 1;
                assertThat(summary(Source.of(source.path().orElseThrow(), text)))
                        .as(text)
                        .isEqualTo(summary(source));
            }
        }
        assertThat(changed).isGreaterThan(sources.size());
    }

    private static List<Object> summary(Source source) {
        Result<Schema> checked = Rado.check(source);
        List<Object> summary = new ArrayList<>(
                Schemas.codes(checked.diagnostics()).stream().sorted().toList());
        checked.value()
                .flatMap(it -> it.compile(Map.of()).value())
                .ifPresent(game ->
                        // A program prints all that it holds; only its places in the text may differ.
                        summary.add(game.program().toString().replaceAll(":\\d+:\\d+", "")));
        return summary;
    }

    /** Returns a stretch of text with the statements of each of its blocks dealt out anew. */
    private static String shuffled(Span whole, List<List<Statement>> blocks, Random random) {
        StringBuilder text = new StringBuilder();
        int at = whole.start();
        for (List<Statement> block : blocks) {
            List<Statement> dealt = new ArrayList<>(block);
            Collections.shuffle(dealt, random);
            for (int i = 0; i < block.size(); i++) {
                text.append(whole.source().text(), at, block.get(i).span().start());
                text.append(shuffled(dealt.get(i).span(), blocksOf(dealt.get(i)), random));
                at = block.get(i).span().end();
            }
        }
        return text.append(whole.source().text(), at, whole.end()).toString();
    }

    private static List<List<Statement>> blocksOf(Statement statement) {
        if (statement instanceof Statement.Conditional it) {
            return List.of(it.then(), it.otherwise().orElse(List.of()));
        } else if (statement instanceof Statement.Change it) {
            return List.of(it.body());
        }
        return statement instanceof Statement.Declaration it ? List.of(it.body()) : List.of();
    }
}
