package dev.quintet.lsp.feature;

import dev.quintet.lsp.project.Finding;
import dev.quintet.lsp.project.Project;
import dev.quintet.lsp.project.Report;
import dev.quintet.lsp.text.Document;
import dev.quintet.lsp.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;

/** Keeps the editor's diagnostics up to date, and sends a file's only when they or its version have changed. */
public final class Problems {
    private static final String SOURCE = "quintet";
    // Editors stall on more, at every keystroke.
    private static final int MOST_IN_FILE = 1000;

    private final Project project;
    private final Consumer<PublishDiagnosticsParams> editor;
    private Map<String, PublishDiagnosticsParams> shown = Map.of();
    private Map<String, Text> shownFor = Map.of();

    public Problems(Project project, Consumer<PublishDiagnosticsParams> editor) {
        this.project = project;
        this.editor = editor;
    }

    /** Checks and publishes, unless the checkpoint throws because the result would be stale. */
    public void publish(Runnable checkpoint) {
        Report report = project.check(checkpoint);
        checkpoint.run();
        Map<String, PublishDiagnosticsParams> next = new LinkedHashMap<>();
        Map<String, Text> nextFor = new LinkedHashMap<>();
        for (Document document : project.documents()) {
            Text file = document.text();
            next.put(file.uri(), new PublishDiagnosticsParams(file.uri(), list(report.in(file)), document.version()));
            nextFor.put(file.uri(), file);
        }
        for (Text file : report.files()) {
            next.computeIfAbsent(file.uri(), uri -> new PublishDiagnosticsParams(uri, list(report.in(file))));
        }
        shown.keySet().stream()
                .filter(uri -> !next.containsKey(uri))
                .forEach(uri -> editor.accept(new PublishDiagnosticsParams(uri, List.of())));
        next.forEach((uri, params) -> {
            boolean edited = nextFor.containsKey(uri) && !nextFor.get(uri).equals(shownFor.get(uri));
            if (edited || !params.equals(shown.get(uri))) {
                editor.accept(params);
            }
        });
        shown = next;
        shownFor = nextFor;
    }

    static Diagnostic diagnostic(Finding finding) {
        dev.quintet.diagnostics.Diagnostic found = finding.diagnostic();
        Diagnostic diagnostic = new Diagnostic(
                finding.place().range(),
                found.message() + found.hint().map(hint -> "\nhint: " + hint).orElse(""),
                found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                SOURCE,
                found.code());
        if (!finding.related().isEmpty()) {
            diagnostic.setRelatedInformation(finding.related().stream()
                    .map(it -> new DiagnosticRelatedInformation(it.place().location(), it.text()))
                    .toList());
        }
        return diagnostic;
    }

    private static List<Diagnostic> list(List<Finding> findings) {
        if (findings.size() <= MOST_IN_FILE) {
            return findings.stream().map(Problems::diagnostic).toList();
        }
        List<Diagnostic> first = new ArrayList<>();
        findings.stream()
                .sorted(Comparator.comparing(it -> !it.diagnostic().isError()))
                .limit(MOST_IN_FILE)
                .forEach(it -> first.add(diagnostic(it)));
        String rest = (findings.size() - MOST_IN_FILE) + " more are not shown; `quintet check` lists them";
        Position top = new Position(0, 0);
        first.add(new Diagnostic(new Range(top, top), rest, DiagnosticSeverity.Information, SOURCE));
        return first;
    }
}
