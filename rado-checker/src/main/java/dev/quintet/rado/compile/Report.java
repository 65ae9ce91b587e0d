package dev.quintet.rado.compile;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Statement;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gathers what goes wrong in one compile, which goes on after an error with what does not need its result. */
final class Report {
    final Findings findings = new Findings();
    private final Purpose purpose;
    private final Set<Span> configVariables;

    Report(Purpose purpose, Universe universe) {
        this.purpose = purpose;
        this.configVariables = universe.entities().stream()
                .filter(entity -> entity.mayHave(Statement.Keyword.CONFIG))
                .map(Entity::span)
                .collect(Collectors.toSet());
    }

    /** Returns nothing if the work fails. */
    <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (DiagnosticException error) {
            if (Memo.isFatal(error)) {
                throw error;
            }
            error.diagnostics().forEach(this::add);
            return Optional.empty();
        }
    }

    /** Tells whether the work succeeded. */
    boolean succeeds(Runnable work) {
        return attempt(() -> {
                    work.run();
                    return true;
                })
                .isPresent();
    }

    void add(Diagnostic diagnostic) {
        if (purpose == Purpose.CHECK && isUnset(diagnostic)) {
            findings.add(Diagnostic.warning(
                            diagnostic.code(),
                            diagnostic.span(),
                            diagnostic.message() + ", so the checks that need it were skipped")
                    .withHint(diagnostic.hint().orElseThrow()));
        } else {
            findings.add(diagnostic);
        }
    }

    /** Tells whether an error is that of a configuration variable without a value, which matters only if needed. */
    boolean isUnset(Diagnostic diagnostic) {
        return diagnostic.code().equals("rado/missing-value") && configVariables.contains(diagnostic.span());
    }
}
