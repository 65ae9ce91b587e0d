package dev.quintet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.cli.frame.Terminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class QuintetTest {
    @TempDir
    Path folder;

    static Stream<String> commands() {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return names(Quintet.commandLine(new Terminal(InputStream.nullInputStream(), nowhere, nowhere)));
    }

    private static Stream<String> names(CommandLine line) {
        return Stream.concat(
                Stream.of(line.getCommandSpec().qualifiedName()),
                line.getSubcommands().values().stream().flatMap(QuintetTest::names));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithAnExample(String command) {
        Run run = Run.of(Stream.of((command + " --help").split(" ")).skip(1).toArray(String[]::new));

        assertThat(run.status()).isZero();
        assertThat(run.out()).startsWith("Usage: " + command).containsPattern("(?s)Examples?:.*" + command);
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chekc a.sdl                     | quintet check
            check                           | PATH
            check --limit dept=1 a.sdl      | choose size, depth
            check --limit depth=-1 a.sdl    | a limit is a whole number
            check --encoding klingon a.sdl  | there is no encoding
            check --format xml a.sdl        | --format
            parse --as cobol pom.xml        | there is no notation
            parse src                       | it is a folder
            sdl                             | Usage: quintet sdl
            sobject set .a -inf             | Unknown option: '-inf'
            sobject set .a -inf a.sobj      | goes after the options and `--`
            """)
    void wrongUsageSaysWhatIsWrong(String line, String words) {
        Run run = Run.of(line.split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words).doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aStackTraceComesOnlyWithDebug() {
        assertThat(Run.of("parse", "--debug", "nope.sdl").err()).contains("\tat ");
        assertThat(Run.of("--debug", "parse", "nope.sdl").err()).contains("\tat ");
    }

    @Test
    void anOutputFileIsReplacedOnlyOnSuccess() {
        String output = Run.file(folder, "page.html", "old");

        assertThat(Run.withInput("a = a;", "sdl", "page", "-o", output, "-", "/")
                        .status())
                .isEqualTo(1);
        assertThat(Path.of(output)).hasContent("old");
        assertThat(Run.withInput("a = 'new';", "sdl", "page", "-o", output, "-", "/")
                        .out())
                .isEmpty();
        assertThat(Path.of(output)).hasContent("new");
    }

    @Test
    void parsePrintsTheTree() {
        assertThat(Run.withInput("a = 'x\ny';", "parse", "--as", "sdl", "-").out())
                .isEqualTo("""
                file
                  definition
                    NAME `a` 1:1
                    EQUALS `=` 1:3
                    sequence
                      term
                        LITERAL `'x\\ny'` 1:5
                    SEMICOLON `;` 2:3
                """);
        assertThat(Run.withInput("a = b;", "parse", "--as", "sdl", "--format", "json", "-")
                        .json()
                        .at("/children/0/children/2/children/0/children/0"))
                .hasToString("""
                        {"token":"NAME","line":1,"column":5,"endLine":1,"endColumn":6,"text":"b"}""");
    }

    @Test
    void completionKnowsTheCommands() {
        assertThat(Run.of("completion").out()).contains("_picocli_quintet_sdl_page", "--encoding");
    }
}
