package dev.quintet.preview;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.diagnostics.notation.Explanation;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A notation that the preview has never heard of. Its words are stops on a trail, written {@code region/stop}; {@code
 * +name} stands for the words of another file, and {@code crash} has a bug.
 */
public final class Trails implements Notation, Demo {
    private static final Pattern WORD = Pattern.compile("\\S+");

    @Override
    public String name() {
        return "trails";
    }

    @Override
    public String title() {
        return "Trails";
    }

    @Override
    public List<String> extensions() {
        return List.of("trail");
    }

    @Override
    public List<Source> grammar() {
        return List.of(Source.of("Trails.g4", "grammar Trails; trail : WORD* EOF; WORD : ~[ \\n]+;"));
    }

    @Override
    public Parse parse(Source source, Limits limits) {
        List<ParseNode.Token> tokens = words(source).stream()
                .map(it -> new ParseNode.Token("WORD", it, ParseNode.Category.NAME))
                .toList();
        Span all = source.span(0, source.text().length());
        return new Parse(tokens, Optional.of(new ParseNode.Rule("trail", all, List.copyOf(tokens))), List.of());
    }

    @Override
    public List<Diagnostic> check(Source source, Workspace workspace) {
        return stops(source, workspace).diagnostics();
    }

    @Override
    public Optional<Demo> demo() {
        return Optional.of(this);
    }

    @Override
    public List<Explanation> explanations() {
        return List.of();
    }

    @Override
    public List<Input> inputs() {
        return List.of();
    }

    @Override
    public Result<List<View>> run(Source source, Workspace workspace, Map<String, String> inputs) {
        return stops(source, workspace)
                .map(stops -> List.of(new Picture("Map", map(stops)), new Text("Stops", String.join(" ", stops))));
    }

    private static Result<List<String>> stops(Source source, Workspace workspace) {
        List<String> stops = new ArrayList<>();
        List<Diagnostic> errors = new ArrayList<>(source.problem().stream().toList());
        for (Span word : words(source)) {
            if (word.text().equals("crash")) {
                throw new IllegalStateException("a bug in the notation");
            } else if (!word.text().startsWith("+")) {
                stops.add(word.text());
                continue;
            }
            try {
                Path file = source.path()
                        .orElse(Path.of(""))
                        .resolveSibling(word.text().substring(1));
                Result<List<String>> included = stops(workspace.read(file), workspace);
                included.value().ifPresent(stops::addAll);
                errors.addAll(included.diagnostics());
            } catch (IOException e) {
                errors.add(Diagnostic.error("trails/include", word, Wording.reason(e)));
            }
        }
        return Result.of(stops, errors);
    }

    private static List<Span> words(Source source) {
        return WORD.matcher(source.text())
                .results()
                .map(it -> source.span(it.start(), it.end()))
                .toList();
    }

    private static Diagram map(List<String> stops) {
        Map<String, List<Diagram.Node>> regions = new LinkedHashMap<>();
        stops.stream()
                .distinct()
                .forEach(stop -> regions.computeIfAbsent(stop.replaceAll("/.*", ""), it -> new ArrayList<>())
                        .add(new Diagram.Node(stop, stop, Diagram.Style.PLAIN, List.of())));
        List<Diagram.Node> nodes = new ArrayList<>();
        regions.forEach((name, inside) -> nodes.add(new Diagram.Node("in " + name, name, Diagram.Style.PLAIN, inside)));
        List<Diagram.Edge> edges = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            edges.add(new Diagram.Edge(stops.get(i - 1), stops.get(i), "", true));
        }
        return new Diagram(nodes, edges);
    }
}
