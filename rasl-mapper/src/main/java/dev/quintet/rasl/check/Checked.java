package dev.quintet.rasl.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.rasl.syntax.Definition;
import dev.quintet.rasl.syntax.Findings;
import dev.quintet.rasl.syntax.RaslSyntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A definition without errors, and what checking it found out. */
public record Checked(Definition definition, Groups groups, Recursions recursions) {
    public static Result<Checked> from(Source source, Limits limits) {
        return limits.onDeepStack(() -> RaslSyntax.parse(source, limits).flatMap(Checked::check));
    }

    private static Result<Checked> check(Definition definition) {
        Groups groups = new Groups(definition.items());
        Recursions recursions = new Recursions(definition.items());
        List<Diagnostic> errors = new ArrayList<>(groups.errors());
        errors.addAll(recursions.errors());
        Findings duplicates = new Findings();
        Duplicates.check(definition.items(), duplicates);
        errors.addAll(duplicates.list());
        errors.sort(Comparator.comparingInt(error -> error.span().start()));
        return Result.of(new Checked(definition, groups, recursions), errors);
    }
}
