package dev.quintet.cli.check;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.JsonReport;
import dev.quintet.cli.frame.NotationOption;
import dev.quintet.cli.frame.ResultCommand;
import dev.quintet.cli.frame.Terminal;
import dev.quintet.cli.frame.UsageException;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.TerminalRenderer;
import dev.quintet.diagnostics.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Report the mistakes in files and folders.",
        footer = {"%nExample:", "  quintet check --strict --format sarif -o findings.sarif models/"})
public final class CheckCommand extends ResultCommand {
    enum Report {
        TEXT,
        JSON,
        SARIF
    }

    @Mixin
    NotationOption notation = new NotationOption();

    @Option(
            names = "--format",
            paramLabel = "text|json|sarif",
            description = "Text goes to standard error, the others to standard output. Default: text.")
    Report format = Report.TEXT;

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A file, a folder to search, or - for standard input.")
    List<String> paths = new ArrayList<>();

    private final Findings findings = new Findings();
    private boolean anyUnreadable;

    /** Checks paths with every option at its default. */
    public static int withDefaults(Terminal terminal, List<String> paths) {
        CheckCommand check = new CheckCommand();
        check.paths = paths;
        return check.callOn(terminal);
    }

    @Override
    protected int run() {
        for (String name : paths) {
            if (!name.equals("-") && Files.isDirectory(path(name))) {
                FolderSearch.find(path(name), notation::claims, this::unreadable)
                        .forEach(file -> check(file.toString(), false));
            } else {
                check(name, true);
            }
        }
        List<Diagnostic> diagnostics = findings.diagnostics();
        switch (format) {
            case TEXT -> printText(diagnostics);
            case JSON -> writeJson(json -> JsonReport.write(diagnostics, json));
            case SARIF -> writeJson(json -> SarifReport.write(diagnostics, json));
        }
        if (anyUnreadable) {
            return Exit.USAGE;
        }
        return diagnostics.stream().anyMatch(it -> strict || it.isError()) ? Exit.NO : Exit.DONE;
    }

    /** One file that cannot be read does not keep the others from being checked. */
    private void check(String file, boolean named) {
        progress().update("checking " + file);
        try {
            Source source = read(file);
            Set<Path> included = new HashSet<>();
            Workspace recording = workspace().withLoader(path -> {
                included.add(path);
                return workspace().read(path);
            });
            findings.add(source, named, notation.of(source).check(source, recording), included);
        } catch (UsageException e) {
            unreadable(e);
        }
    }

    private void unreadable(UsageException problem) {
        terminal().fail(String.valueOf(problem.getMessage()));
        anyUnreadable = true;
    }

    private void printText(List<Diagnostic> diagnostics) {
        if (writesToFile()) {
            writeText(out -> {
                for (Diagnostic diagnostic : diagnostics) {
                    out.append(TerminalRenderer.plain().render(diagnostic)).append('\n');
                }
            });
        } else {
            terminal().report(diagnostics);
        }
        if (findings.fileCount() > 0 || !anyUnreadable) {
            long errors = diagnostics.stream().filter(Diagnostic::isError).count();
            terminal()
                    .note("Checked " + count(findings.fileCount(), "file") + ": " + count(errors, "error") + ", "
                            + count(diagnostics.size() - errors, "warning") + ".");
        }
    }

    private static String count(long number, String noun) {
        return (number == 0 ? "no" : Long.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }
}
