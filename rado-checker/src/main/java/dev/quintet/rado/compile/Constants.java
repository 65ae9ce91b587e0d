package dev.quintet.rado.compile;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.play.Evaluator;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Exprs;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Search;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.syntax.Statement.Keyword;
import dev.quintet.rado.syntax.TypeSyntax;
import java.util.List;
import java.util.Optional;

/** Evaluates conditions, and the values that variables are configured, fixed or started with. */
final class Constants {
    private final Linker linker;
    private final Configuration configuration;
    private final Memo<Entity, Value> values;
    private final Search forVarying;

    Constants(Linker linker, Configuration configuration) {
        this.linker = linker;
        this.configuration = configuration;
        this.values = new Memo<>(configuration.budget);
        this.forVarying = new Search(linker::function, Exprs::isNeverConstant, expr -> !(expr instanceof Expr.Perform));
    }

    Value evaluate(Body body) {
        return evaluate(linker.lower(body));
    }

    /** Throws {@code rado/not-constant} for what only another configuration would make constant. */
    Expr requireConstant(Expr expr) {
        Optional<Expr> varying = forVarying.in(expr);
        if (varying.isPresent()) {
            throw new DiagnosticException(notConstant(expr, varying.get(), "this must be constant"));
        }
        return expr;
    }

    static Diagnostic notConstant(Expr expr, Expr cause, String rule) {
        String what = quote(cause.span().text());
        Diagnostic error = Diagnostic.error(
                "rado/not-constant", expr.span(), rule + ", but " + what + " is not constant in this configuration");
        return cause == expr ? error : error.withRelated(cause.span(), "it comes in here");
    }

    /** Not for a random variable, unless it is fixed. */
    Value valueOf(Entity variable) {
        return values.get(variable, variable.span(), () -> switch (configuration.roleOf(variable)) {
            case FIXED ->
                evaluate(configuration.presence.value(variable, Keyword.FIX).orElseThrow());
            case CONFIG -> chosen(variable).orElseGet(() -> defaultOf(variable));
            default -> defaultOf(variable);
        });
    }

    private Value evaluate(Expr expr) {
        linker.consult(expr);
        return new Evaluator(linker, configuration.budget).evaluate(requireConstant(expr), List.of());
    }

    private Optional<Value> chosen(Entity variable) {
        Settings settings = configuration.settings;
        return settings.tried(variable)
                .or(() -> settings.text(variable).map(text -> {
                    Phrases phrases = new Phrases(configuration.schema, entity -> true);
                    return phrases.plainValue(variable, text).orElseGet(() -> {
                        Phrases.Phrase phrase = phrases.value(variable, text);
                        return evaluate(linker.lower(phrase.body(), phrase.notes()));
                    });
                }));
    }

    private Value defaultOf(Entity variable) {
        return configuration
                .presence
                .value(variable, Keyword.DEFAULT)
                .map(this::evaluate)
                .orElseGet(() -> zero(variable.writtenType().orElseThrow(), variable));
    }

    private static Value zero(TypeSyntax type, Entity variable) {
        if (!(type instanceof TypeSyntax.Built built)) {
            throw new DiagnosticException(missing(variable));
        }
        return switch (built.form()) {
            case BOOL -> Value.Bool.FALSE;
            case LIST -> new Value.Sequence(List.of());
            case TUPLE ->
                new Value.Tuple(
                        built.parts().stream().map(part -> zero(part, variable)).toList());
            default -> Rational.ZERO;
        };
    }

    private static Diagnostic missing(Entity variable) {
        boolean config = variable.mayHave(Keyword.CONFIG);
        String message =
                "the " + (config ? "configuration " : "") + "variable " + quote(variable.path()) + " has no value";
        return Diagnostic.error("rado/missing-value", variable.span(), message)
                .withHint("an enum has no default of its own; give the variable a `default`"
                        + (config ? ", or a value with " + quote("--set " + variable.path() + "=VALUE") : ""));
    }
}
