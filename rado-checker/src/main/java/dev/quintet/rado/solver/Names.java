package dev.quintet.rado.solver;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Suggestions;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Variable;
import dev.quintet.rado.syntax.Name;
import java.util.List;
import java.util.Optional;

/** Looks up the paths that a user gives with a query, or throws an error that says what may have been meant. */
public final class Names {
    private final Program program;
    private final Suggestions suggestions = new Suggestions();

    public Names(Program program) {
        this.program = program;
    }

    public Node node(String given) {
        String path = Name.normalize(given.strip());
        return program.node(path)
                .orElseThrow(() -> undefined(
                        "node", path, program.nodes().stream().map(Node::path).toList()));
    }

    public Variable variable(String given) {
        String path = Name.normalize(given.strip());
        program.random(path).ifPresent(random -> {
            String message = quote(path) + " is a random variable, which does not change during play";
            throw new DiagnosticException(Diagnostic.error("rado/not-settable", random.span(), message)
                    .withHint("give its value in the model, or with `--set`"));
        });
        return program.variable(path)
                .orElseThrow(() -> undefined(
                        "dynamic variable",
                        path,
                        program.variables().stream().map(Variable::path).toList()));
    }

    private DiagnosticException undefined(String kind, String path, List<String> known) {
        Diagnostic error = Diagnostic.error(
                "rado/undefined-name", program.source().unplaced(), "the game has no " + kind + " " + quote(path));
        Optional<String> meant = known.stream()
                .filter(it -> it.endsWith("." + path))
                .findFirst()
                .or(() -> suggestions.closest(path, known));
        return new DiagnosticException(meant.map(it -> error.withHint("did you mean " + quote(it) + "?"))
                .orElse(error));
    }
}
