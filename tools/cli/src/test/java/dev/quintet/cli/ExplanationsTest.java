package dev.quintet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.notation.Explanation;
import dev.quintet.diagnostics.notation.Notations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ExplanationsTest {
    private static final Pattern CODE = Pattern.compile("\"((?:source|sobject|sdl|rauzy|rasl|rado)/[a-z-]+)\"");
    private static final List<Explanation> ALL = Notations.installed().explanations();

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> examplesDoWhatTheySay() {
        return ALL.stream()
                .map(explanation -> dynamicTest(explanation.code(), () -> {
                    Run wrong = run(explanation.wrong());
                    assertThat(wrong.codes()).as(wrong.err()).containsOnly(explanation.code());
                    Run right = run(explanation.right());
                    assertThat(right.codes()).as(right.err()).isEmpty();
                    assertThat(right.status()).as(right.err()).isZero();
                    assertThat(Run.of("explain", explanation.code()).out())
                            .contains(explanation.text(), explanation.wrong().command());
                }));
    }

    @Test
    void everyCodeInTheSourceIsExplainedOnce() throws IOException {
        Set<String> used = new TreeSet<>();
        Stream.of(Limit.values()).forEach(limit -> used.add(limit.code()));
        try (Stream<Path> files = Files.walk(Path.of("..", ".."))) {
            for (Path file : files.filter(ExplanationsTest::isMainSource).toList()) {
                CODE.matcher(Files.readString(file)).results().forEach(it -> used.add(it.group(1)));
            }
        }
        assertThat(ALL).extracting(Explanation::code).containsExactlyInAnyOrderElementsOf(used);
    }

    @Test
    void aMisspeltCodeGetsASuggestion() {
        Run run = Run.of("explain", "sdl/undefined-simbol");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean `sdl/undefined-symbol`");
    }

    private static boolean isMainSource(Path file) {
        return file.toString().endsWith(".java") && file.toUri().getPath().contains("/src/main/");
    }

    private Run run(Explanation.Example example) throws IOException {
        return Run.of(ExampleCommand.prepare(example, Files.createTempDirectory(folder, "example")));
    }
}
