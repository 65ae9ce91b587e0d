package dev.quintet.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * The tests that every notation must pass. A subclass names its notation and gets them all.
 *
 * <p>Each file under {@link #casesFolder()} with the notation's first extension is a {@link CaseFile}, and must give
 * exactly the diagnostics that it expects. The same files then drive the other tests. Files in a folder named
 * {@code parts} are not cases; they are there for cases to include.
 */
public abstract class NotationContract {
    private static final int DEFAULT_STACK_BYTES = 1 << 20;
    private static final int MUTATIONS_IN_ALL = 1500;

    /** For subclasses. */
    protected NotationContract() {}

    /** Returns the notation under test. */
    protected abstract Notation notation();

    /** Returns one function for each way that the notation nests. It makes a valid text of the given depth. */
    protected abstract List<IntFunction<String>> nestings();

    /** Returns where the case files are. */
    protected Path casesFolder() {
        return Path.of("src", "test", "resources", "cases");
    }

    /** Returns texts that are a syntax error on a new line after any valid file. */
    protected List<String> trailingJunk() {
        return List.of(")", "]", "}", "\"open", "\u00A0", "“");
    }

    /** Each case gives the diagnostics that it expects, and no others. */
    @TestFactory
    public Stream<DynamicTest> cases() {
        return each(allCases(), it -> it.verify(notation()));
    }

    /** Encodings, byte-order marks and line ends change no diagnostic and no place. */
    @TestFactory
    public Stream<DynamicTest> savedInOtherWays() {
        return each(allCases(), it -> SavedForms.verify(notation(), it.source()));
    }

    /** The parser reads to the end of the input. */
    @TestFactory
    public Stream<DynamicTest> junkAtTheEnd() {
        return each(validCases(), it -> {
            for (String junk : trailingJunk()) {
                Source spoiled = Source.of(it.path(), it.source().text() + "\n" + junk);
                assertThat(codes(notation().check(spoiled, Workspace.standard())))
                        .as("codes with %s at the end", junk)
                        .contains(notation().name() + "/syntax");
            }
        });
    }

    /** Damaged files give diagnostics in our own words, and nothing throws. */
    @TestFactory
    public Stream<DynamicTest> mutations() {
        List<CaseFile> valid = validCases();
        int each = Math.max(10, MUTATIONS_IN_ALL / valid.size());
        Interpreter interpreter = new Interpreter(notation());
        return each(valid, it -> new Mutations(notation(), it).verify(each, interpreter));
    }

    /** The .g4 files, as an editor's preview interprets them, give the generated parser's trees. */
    @TestFactory
    public Stream<DynamicTest> interpreterAgrees() {
        Interpreter interpreter = new Interpreter(notation());
        return each(allCases(), it -> interpreter.verify(it.source()));
    }

    /** Nesting holds on a default stack up to the limit, stops past it, and goes on when the limit is raised. */
    @TestFactory
    public Stream<DynamicTest> nestingLimits() {
        return nestings().stream()
                .map(nest -> dynamicTest(nest.apply(2), () -> {
                    Limits raised = Limits.standard().with(Limit.DEPTH, 3000);
                    assertThat(errorsOnDefaultStack(nest.apply(490), Limits.standard()))
                            .isEmpty();
                    assertThat(errorsOnDefaultStack(nest.apply(510), Limits.standard()))
                            .containsExactly("limit/depth");
                    assertThat(errorsOnDefaultStack(nest.apply(50_000), Limits.standard()))
                            .containsExactly("limit/depth");
                    assertThat(errorsOnDefaultStack(nest.apply(2000), raised)).isEmpty();
                }));
    }

    /** An input past the size limit is refused for that alone. */
    @Test
    public void sizeLimit() {
        Workspace tiny = Workspace.standard().withLimits(Limits.standard().with(Limit.SIZE, 0));
        assertThat(codes(notation().check(validCases().get(0).source(), tiny))).containsExactly("limit/size");
    }

    /** Tools can find the notation. */
    @Test
    public void isInstalled() {
        assertThat(Notations.installed().named(notation().name()))
                .containsInstanceOf(notation().getClass());
    }

    private List<String> errorsOnDefaultStack(String text, Limits limits) throws Exception {
        Source source = Source.of("nested." + notation().extensions().get(0), text);
        Workspace workspace = Workspace.standard().withLimits(limits);
        FutureTask<List<Diagnostic>> task = new FutureTask<>(() -> {
            notation().parse(source, limits);
            notation().index(source, workspace);
            return notation().check(source, workspace);
        });
        new Thread(null, task, "default-stack", DEFAULT_STACK_BYTES).start();
        return codes(task.get().stream().filter(Diagnostic::isError).toList());
    }

    private List<CaseFile> allCases() {
        List<CaseFile> cases =
                CaseFile.findAll(casesFolder(), notation().extensions().get(0));
        assertThat(cases).as("case files in %s", casesFolder()).isNotEmpty();
        return cases;
    }

    private List<CaseFile> validCases() {
        List<CaseFile> valid = allCases().stream()
                .filter(it -> notation().check(it.source(), Workspace.standard()).stream()
                        .noneMatch(Diagnostic::isError))
                .toList();
        assertThat(valid).as("case files without errors").isNotEmpty();
        return valid;
    }

    private Stream<DynamicTest> each(List<CaseFile> cases, ThrowingConsumer<CaseFile> test) {
        return cases.stream()
                .map(it -> dynamicTest(
                        casesFolder().relativize(it.path()).toString(),
                        it.path().toUri(),
                        () -> test.accept(it)));
    }

    private static List<String> codes(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::code).toList();
    }
}
