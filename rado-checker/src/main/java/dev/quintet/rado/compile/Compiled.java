package dev.quintet.rado.compile;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.play.Environment;
import dev.quintet.rado.play.Evaluator;
import dev.quintet.rado.play.ValueText;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Exprs;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.RandomVariable;
import dev.quintet.rado.program.Search;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.program.Variable;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.support.LargeStack;
import dev.quintet.rado.syntax.Name;
import dev.quintet.rado.syntax.Statement.Keyword;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A program, with the means to read values and expressions in its terms. Thread-safe. */
public final class Compiled {
    private static final int MOST_REMEMBERED = 100_000;

    private final Program program;
    private final Linker linker;
    private final Declarations declared;
    private final Limits limits;
    private final Map<Given, Value> remembered = new ConcurrentHashMap<>();
    private Draw base;

    private record Given(String path, String text) {}

    Compiled(Program program, Linker linker, Declarations declared) {
        this.program = program;
        this.linker = linker;
        this.declared = declared;
        this.limits = linker.configuration.schema.limits();
        this.base = new Draw(program, Collections.nCopies(program.randoms().size(), Optional.empty()));
    }

    public Program program() {
        return program;
    }

    public Limits limits() {
        return limits;
    }

    /** Makes a model of values by path, over those that the compile was given. */
    public Result<Draw> draw(Map<String, String> values) {
        Findings findings = new Findings();
        List<Optional<Value>> drawn = new ArrayList<>(base.values());
        values.forEach((given, text) -> {
            String path = Name.normalize(given.strip());
            Optional<RandomVariable> random = program.random(path);
            if (random.isPresent()) {
                Result<Value> value = valueFor(path, text);
                findings.addAll(value.diagnostics());
                drawn.set(random.get().index(), value.value());
            } else if (declared.checkSettable(path, findings)) {
                judgeOther(path, text).ifPresent(findings::add);
            }
        });
        return Result.of(new Draw(program, drawn), findings.inOrder());
    }

    /** Reads a value for the random or dynamic variable at a path. */
    public Result<Value> valueFor(String path, String text) {
        Given given = new Given(path, text);
        Value known = remembered.get(given);
        if (known != null) {
            return Result.of(known);
        }
        return Result.catching(() -> {
            Value value = read(path, text);
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(given, value);
            }
            return Result.of(value);
        });
    }

    /** Evaluates an expression, with names as in the root file, and returns the value as Rado text. */
    public Result<String> evaluate(Source source, Draw draw, List<Value> variables) {
        return Result.catching(() -> {
            Expr expr = lower(phrases -> phrases.expression(source));
            Environment environment = Environment.of(draw, variables);
            Budget budget = new Budget(limits);
            Value value = new Evaluator(environment, budget).evaluate(expr, List.of());
            return Result.of(ValueText.of(value, environment, budget, expr.span()));
        });
    }

    /** Takes the random variables among the compile's settings as the defaults of every model. */
    List<Diagnostic> drawSettings() {
        Map<String, String> randoms = new LinkedHashMap<>(linker.configuration.settings.texts());
        randoms.keySet().removeIf(path -> program.random(path).isEmpty());
        Result<Draw> drawn = draw(randoms);
        base = drawn.value().orElse(base);
        return drawn.diagnostics();
    }

    /** A model may name a variable that only other configurations have, or repeat a setting of the compile. */
    private synchronized Optional<Diagnostic> judgeOther(String path, String text) {
        Configuration configuration = linker.configuration;
        return variableAt(path).flatMap(variable -> {
            Optional<Body> fix = configuration.presence.value(variable, Keyword.FIX);
            if (fix.isPresent() || configuration.settings.text(variable).equals(Optional.of(text))) {
                return fix.map(it -> VariableCheck.ignored(variable, it));
            } else if (!variable.mayHave(Keyword.CONFIG)) {
                return Optional.of(Declarations.dynamic(variable));
            }
            String message = quote(path) + " is a configuration variable, which is chosen before any model";
            return Optional.of(Diagnostic.error("rado/not-settable", Settings.spanOf(path), message)
                    .withHint("give it to the compile, as with " + quote("--set " + path + "=" + text)));
        });
    }

    private Optional<Entity> variableAt(String path) {
        return declared.at(path).stream()
                .filter(linker.configuration.presence::has)
                .findFirst();
    }

    private synchronized Value read(String path, String text) {
        Entity variable = variableAt(path).orElseThrow();
        return phrases().plainValue(variable, text).orElseGet(() -> {
            Expr expr = lower(phrases -> phrases.value(variable, text));
            Search forState = new Search(
                    program.functions()::get,
                    it -> Exprs.readsState(it) || it instanceof Expr.Drawn,
                    it -> !(it instanceof Expr.Perform || it instanceof Expr.Constant));
            forState.in(expr).ifPresent(cause -> {
                throw new DiagnosticException(
                        Constants.notConstant(expr, cause, "a value cannot read dynamic or random variables"));
            });
            List<Value> initial =
                    program.variables().stream().map(Variable::initial).toList();
            return new Evaluator(Environment.of(base, initial), new Budget(limits)).evaluate(expr, List.of());
        });
    }

    private Phrases phrases() {
        return new Phrases(linker.configuration.schema, linker.configuration.presence::has);
    }

    private synchronized Expr lower(Function<Phrases, Phrases.Phrase> read) {
        return LargeStack.call(limits, () -> {
            Phrases.Phrase phrase = read.apply(phrases());
            List<Diagnostic> faults = new ArrayList<>();
            Lowering lowering = new Lowering(linker, phrase.body(), phrase.notes(), new Budget(limits), faults::add);
            return Result.of(lowering.lower(phrase.body().term()), faults).orThrow();
        });
    }
}
