package dev.quintet.harness;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Position;
import dev.quintet.diagnostics.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One diagnostic that a case must give. {@link CaseFile} describes how they are written. */
record Expectation(Path file, String severity, String code, Position position, String words) {
    private static final Pattern COMMENT = Pattern.compile("(?://|#) *(?=(?:error|warning) [\\w-]+/)");
    private static final Pattern ENTRY = Pattern.compile("(?<severity>error|warning) (?<code>\\S+)"
            + " at (?:(?<line>\\d+):)?(?<column>\\d+)(?: \"(?<words>.*?)\")? *(?:; *(?=error |warning )|$)");

    static List<Expectation> findAll(Path file, Source source) throws IOException {
        List<Expectation> found = new ArrayList<>();
        for (int line = 1; line <= source.lineCount(); line++) {
            String text = source.line(line).text();
            Matcher comment = COMMENT.matcher(text);
            if (comment.find()) {
                found.addAll(parse(file, line, text.substring(comment.end())));
            }
        }
        Path beside = file.resolveSibling(file.getFileName() + ".expected");
        if (Files.exists(beside)) {
            Files.readAllLines(beside).forEach(text -> found.addAll(parse(file, 1, text.strip())));
        }
        // Those with words choose first, so one without cannot take the only diagnostic that has them.
        found.sort((a, b) -> b.words.length() - a.words.length());
        return found;
    }

    boolean isMetBy(Diagnostic diagnostic) {
        Stream<String> texts = Stream.concat(
                Stream.of(diagnostic.message(), diagnostic.hint().orElse("")),
                diagnostic.related().stream().map(Diagnostic.Related::message));
        return diagnostic.code().equals(code)
                && diagnostic.severity().label().equals(severity)
                && diagnostic.span().source().path().map(Path::normalize).equals(Optional.of(file))
                && diagnostic.span().startPosition().equals(position)
                && texts.anyMatch(text -> text.contains(words));
    }

    @Override
    public String toString() {
        return severity + " " + code + " at " + file + ":" + position + (words.isEmpty() ? "" : " \"" + words + "\"");
    }

    private static List<Expectation> parse(Path file, int ownLine, String text) {
        List<Expectation> found = new ArrayList<>();
        Matcher entry = ENTRY.matcher(text);
        for (int at = 0; at < text.length(); at = entry.end()) {
            if (!entry.region(at, text.length()).lookingAt()) {
                throw new AssertionError(file + " has an expectation that cannot be read: " + text);
            }
            int line = entry.group("line") == null ? ownLine : Integer.parseInt(entry.group("line"));
            Position position = new Position(line, Integer.parseInt(entry.group("column")));
            String words = Objects.requireNonNullElse(entry.group("words"), "");
            found.add(new Expectation(file, entry.group("severity"), entry.group("code"), position, words));
        }
        return found;
    }
}
