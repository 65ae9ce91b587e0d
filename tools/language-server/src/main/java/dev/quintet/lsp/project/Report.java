package dev.quintet.lsp.project;

import dev.quintet.lsp.text.Text;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The findings of one check by file, with each mistake once though several roots may come upon it. */
public final class Report {
    private final Map<String, Text> files = new LinkedHashMap<>();
    private final Map<String, Map<Finding.Key, Finding>> findings = new LinkedHashMap<>();

    Report() {}

    /** Returns the files that have findings. */
    public Collection<Text> files() {
        return files.values();
    }

    public List<Finding> in(Text file) {
        return List.copyOf(findings.getOrDefault(file.id(), Map.of()).values());
    }

    /** A root that is not open is there only to give its parts their context, so its own mistakes are left out. */
    void addAllOf(Unit root) {
        boolean open = root.isOpen();
        root.findings().stream()
                .filter(it -> open || !it.place().text().isSameFile(root.root()))
                .forEach(this::add);
    }

    /**
     * A part that its broken root did not get to keeps its findings until it changes, and then has only its syntax. The
     * root's mistakes show even if it is not open, since they are why.
     */
    void addUnread(Unit part, Unit root, Report earlier) {
        if (part.standsAlone()) {
            addAllOf(part);
            return;
        }
        root.findings().forEach(this::add);
        Text file = part.root();
        (file.equals(earlier.files.get(file.id())) ? earlier.in(file) : part.syntaxErrors()).forEach(this::add);
    }

    private void add(Finding finding) {
        Text file = finding.place().text();
        files.putIfAbsent(file.id(), file);
        findings.computeIfAbsent(file.id(), unused -> new LinkedHashMap<>()).putIfAbsent(finding.key(), finding);
    }
}
