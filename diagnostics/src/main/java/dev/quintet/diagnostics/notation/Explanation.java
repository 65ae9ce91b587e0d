package dev.quintet.diagnostics.notation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a diagnostic code means.
 *
 * @param code the code
 * @param text paragraphs of plain text, of which the first sums up
 * @param wrong an example that gives the code
 * @param right the same example mended
 */
public record Explanation(String code, String text, Example wrong, Example right) {
    /**
     * A command with the files that it reads.
     *
     * @param command a command line that starts with {@code quintet}; single quotes keep a word together
     * @param files the files
     */
    public record Example(String command, List<File> files) {
        /** Copies the list. */
        public Example {
            files = List.copyOf(files);
        }
    }

    /**
     * A file of an example.
     *
     * @param name its relative path
     * @param text its content
     */
    public record File(String name, String text) {}

    /** Returns the first paragraph on one line. */
    public String summary() {
        int end = text.indexOf("\n\n");
        return (end < 0 ? text : text.substring(0, end)).replace('\n', ' ');
    }

    /**
     * Reads the resource {@code explanations.txt} in a class's package, which has entries of this form:
     *
     * <pre>
     * &#64;code sdl/syntax
     * Paragraphs of text.
     * &#64;wrong quintet check site.sdl
     * &#64;file site.sdl
     * page = "Hello"
     * &#64;right quintet check site.sdl
     * &#64;file site.sdl
     * page = "Hello";
     * </pre>
     */
    public static List<Explanation> load(Class<?> owner) {
        try (InputStream in = owner.getResourceAsStream("explanations.txt")) {
            if (in == null) {
                throw new IllegalArgumentException("no explanations.txt beside " + owner.getName());
            }
            String all = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return sections("code", all).stream().map(Explanation::parse).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Explanation parse(Section entry) {
        List<Section> examples = sections("(?:wrong|right)", entry.body());
        if (examples.size() != 2) {
            throw new IllegalArgumentException(entry.heading() + " needs one @wrong and then one @right");
        }
        String text = entry.body().substring(0, entry.body().indexOf("@wrong ")).strip();
        return new Explanation(entry.heading(), text, example(examples.get(0)), example(examples.get(1)));
    }

    private static Example example(Section section) {
        List<File> files = sections("file", section.body()).stream()
                .map(file -> new File(file.heading(), file.body().stripTrailing() + "\n"))
                .toList();
        return new Example(section.heading(), files);
    }

    private record Section(String heading, String body) {}

    private static List<Section> sections(String tag, String text) {
        List<Section> sections = new ArrayList<>();
        Matcher heading =
                Pattern.compile("^@" + tag + " (.*)\n?", Pattern.MULTILINE).matcher(text);
        for (boolean more = heading.find(); more; ) {
            String title = heading.group(1);
            int start = heading.end();
            more = heading.find();
            sections.add(new Section(title, text.substring(start, more ? heading.start() : text.length())));
        }
        return sections;
    }
}
