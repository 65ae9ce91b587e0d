package dev.quintet.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.quintet.diagnostics.notation.Notation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Runs Jazzer on targets, one after another. Each keeps its corpus, log and findings in its own folder. */
public final class Campaign {
    private static final Pattern LITERAL = Pattern.compile("'([!#-&(-\\[\\]-~]{1,20})'");

    private Campaign() {}

    /** Takes a regular expression for the targets' names, and the seconds for each. Exits with 1 after any fault. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<Target> chosen =
                Targets.all().stream().filter(it -> it.name().matches(args[0])).toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("the targets are "
                    + Targets.all().stream().map(Target::name).toList());
        }
        boolean clean = true;
        for (Target target : chosen) {
            Path folder = Path.of("target", "fuzz", target.name()).toAbsolutePath();
            prepare(target, folder);
            boolean passed = fuzz(target, folder, Integer.parseInt(args[1]));
            System.out.println(target.name() + (passed ? ": no fault; " : ": FAULT; ") + folder.resolve("log"));
            clean &= passed;
        }
        System.exit(clean ? 0 : 1);
    }

    private static void prepare(Target target, Path folder) throws IOException {
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        List<byte[]> seeds = target.seeds().get();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        Files.write(folder.resolve("words"), dictionary(target.notation()));
    }

    /** A generated lexer compares no strings, so the fuzzer cannot learn the keywords by watching it. */
    private static List<String> dictionary(Notation notation) {
        return notation.grammar().stream()
                .flatMap(file -> LITERAL.matcher(file.text()).results())
                .map(literal -> '"' + literal.group(1) + '"')
                .distinct()
                .toList();
    }

    private static boolean fuzz(Target target, Path folder, int seconds) throws IOException, InterruptedException {
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx1g",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-classpath",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Entry.class.getName(),
                        "--target_args=" + target.name(),
                        "--instrumentation_includes=dev.quintet.**",
                        "--keep_going=10",
                        "-max_total_time=" + seconds,
                        "-max_len=4096",
                        "-timeout=20",
                        "-dict=words",
                        "corpus")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        // Jazzer exits with 0 when it was told to keep going and then runs out of time.
        return jazzer.waitFor() == 0
                && !Files.readString(folder.resolve("log"), ISO_8859_1).contains("DEDUP_TOKEN");
    }
}
