package dev.quintet.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual says can be typed, and where it links to. */
class ManualIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:|#)([^)#\\s]+)[^)]*\\)");
    private static final Pattern CODE = Pattern.compile("```.*?```|`[^`\n]*`", Pattern.DOTALL);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sobject", "sdl", "rauzy", "rasl", "rado"})
    void theFirstJavaExampleRuns(String notation) throws Exception {
        Matcher block = JAVA_BLOCK.matcher(Files.readString(ROOT.resolve("docs/" + notation + ".md")));
        assertThat(block.find()).as("a Java example").isTrue();
        Map<Boolean, String> isImport = block.group(1)
                .lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Path program = Files.writeString(
                folder.resolve("Example.java"), """
                %s
                class Example {
                    public static void main(String[] args) throws Exception {
                %s
                    }
                }
                """.formatted(isImport.get(true), isImport.get(false)));

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String jar = ROOT.resolve("distribution/target/home/lib/quintet.jar").toString();
        Finished run = Finished.run(new ProcessBuilder(java, "-Dfile.encoding=UTF-8", "-cp", jar, program.toString())
                .directory(ROOT.toFile()));

        assertThat(run.status()).as(run.output()).isZero();
        assertThat(run.output()).isNotBlank();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs)
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        String prose = CODE.matcher(Files.readString(page)).replaceAll("");

        assertThat(LOCAL_LINK.matcher(prose).results().map(link -> page.resolveSibling(link.group(1))))
                .allSatisfy(target -> assertThat(target).exists());
    }
}
