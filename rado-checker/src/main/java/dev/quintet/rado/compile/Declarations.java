package dev.quintet.rado.compile;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement.Keyword;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The variables that any configuration has, by path, for judging what a user or a model gives values to. */
final class Declarations {
    private final Map<String, List<Entity>> variables;

    Declarations(Universe universe) {
        this.variables = universe.entities().stream()
                .filter(entity ->
                        entity.kind() == Kind.VAR && entity.site().template().isEmpty())
                .collect(Collectors.groupingBy(Entity::path));
    }

    List<Entity> at(String path) {
        return variables.getOrDefault(path, List.of());
    }

    /** Tells whether a path is that of a configuration, random or fixed variable, and reports it if not. */
    boolean checkSettable(String path, Findings findings) {
        if (at(path).isEmpty()) {
            Diagnostic error = Diagnostic.error(
                    "rado/undefined-name", Settings.spanOf(path), "the schema has no variable " + quote(path));
            findings.addWithSuggestion(error, path, variables.keySet());
            return false;
        } else if (at(path).stream()
                .noneMatch(it -> it.mayHave(Keyword.CONFIG) || it.mayHave(Keyword.RANDOM) || it.mayHave(Keyword.FIX))) {
            findings.add(dynamic(at(path).get(0)));
            return false;
        }
        return true;
    }

    /** Makes the error for a value that is given to a dynamic variable. */
    static Diagnostic dynamic(Entity variable) {
        String message = quote(variable.path()) + " is a dynamic variable, which only play can set";
        return Diagnostic.error("rado/not-settable", Settings.spanOf(variable.path()), message)
                .withRelated(variable.span(), "it is declared without `config` or `random`");
    }
}
