package dev.quintet.rado.compile;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.play.Environment;
import dev.quintet.rado.program.Builtin;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Routine;
import dev.quintet.rado.program.Search;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.types.Notes;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Turns uses of entities into indexes and constants, and compiles functions as they are needed. */
final class Linker implements Environment {
    final Configuration configuration;
    final Constants constants;
    final Numbering nodes = new Numbering();
    final Numbering variables = new Numbering();
    final Numbering randoms = new Numbering();
    final Numbering functions = new Numbering();
    final Numbering actions = new Numbering();
    final Numbering triggers = new Numbering();
    /** The errors that stand in compiled code as {@link Expr.Missing}. */
    final List<Diagnostic> faults = new ArrayList<>();

    private final Memo<Entity, Routine> routines;
    private final IdentityHashMap<Expr, Entity> configured = new IdentityHashMap<>();
    private final Search forConfigured;

    Linker(Configuration configuration) {
        this.configuration = configuration;
        this.constants = new Constants(this, configuration);
        this.routines = new Memo<>(configuration.budget);
        this.forConfigured = Search.visiting(this::function, expr -> {
            Entity variable = configured.get(expr);
            if (variable != null) {
                configuration.consulted.add(variable);
            }
        });
    }

    Expr lower(Body body) {
        return lower(body, configuration.schema.typing().notesOn(body));
    }

    Expr lower(Body body, Notes notes) {
        return new Lowering(this, body, notes, configuration.budget, faults::add).lower(body.term());
    }

    /** Notes that a check depends on the value of an expression. */
    void consult(Expr expr) {
        forConfigured.in(expr);
    }

    /** Returns the expression for a use of an entity as a value. */
    Expr use(Entity entity, Span at, boolean traced) {
        return switch (entity.kind()) {
            case VAR -> variable(entity, at, traced);
            case VALUE -> new Expr.Constant(at, new Value.Member(entity.path()));
            case NODE -> new Expr.Constant(at, new Value.Place(nodes.of(entity)));
            case ACTION -> new Expr.Constant(at, new Value.Declared(actions.of(entity)));
            case BUILTIN ->
                new Expr.Constant(
                        at, new Value.Standard(Builtin.named(entity.name().text())));
            case PARAMETER -> argument(entity, at);
            default ->
                entity.heading().parameters().isEmpty()
                        ? new Expr.Call(at, functions.of(entity), List.of())
                        : new Expr.Constant(at, new Value.Callable(functions.of(entity)));
        };
    }

    /** A tag and a template's parameter are functions without parameters. */
    Routine routine(Entity entity) {
        return routines.get(
                entity,
                entity.span(),
                () -> new Routine(
                        entity.path(),
                        entity.heading().parameters().size(),
                        entity.body().map(this::lower).orElseGet(() -> list(entity))));
    }

    @Override
    public Routine function(int index) {
        return routine(functions.get(index));
    }

    @Override
    public Value variable(int index) {
        throw new IllegalStateException(
                "a constant reads " + variables.get(index).path());
    }

    @Override
    public Value random(int index) {
        throw new IllegalStateException("a constant reads " + randoms.get(index).path());
    }

    @Override
    public String pathOf(Value named) {
        return (named instanceof Value.Place place
                        ? nodes.get(place.node())
                        : functions.get(((Value.Callable) named).function()))
                .path();
    }

    /** Keeps an error in the code, to be met if that is evaluated, so that the rest can still be compiled. */
    static Expr orMissing(Span at, Consumer<Diagnostic> faults, Supplier<Expr> lowering) {
        try {
            return lowering.get();
        } catch (DiagnosticException error) {
            if (Memo.isFatal(error)) {
                throw error;
            }
            error.diagnostics().forEach(faults);
            return new Expr.Missing(at, error.diagnostics().get(0));
        }
    }

    private Expr list(Entity tag) {
        Span at = tag.span();
        return orMissing(
                at,
                faults::add,
                () -> new Expr.ListOf(
                        at,
                        configuration.presence.spelledOut(tag).stream()
                                .map(it -> use(it, it.span(), true))
                                .toList()));
    }

    private Expr variable(Entity variable, Span at, boolean traced) {
        return switch (configuration.roleOf(variable)) {
            case DYNAMIC -> new Expr.Read(at, variables.of(variable));
            case RANDOM -> new Expr.Drawn(at, randoms.of(variable));
            case FIXED -> new Expr.Constant(at, constants.valueOf(variable));
            case CONFIG -> {
                Expr value = orMissing(at, fault -> {}, () -> new Expr.Constant(at, constants.valueOf(variable)));
                if (traced) {
                    configured.put(value, variable);
                }
                yield value;
            }
        };
    }

    /** Puts a plain argument in the place of its parameter, which spares every later stage a call. */
    private Expr argument(Entity parameter, Span at) {
        Expr argument = routine(parameter).body();
        if (argument instanceof Expr.Constant constant && !configured.containsKey(argument)) {
            return new Expr.Constant(at, constant.value());
        }
        return argument instanceof Expr.Drawn drawn
                ? new Expr.Drawn(at, drawn.random())
                : new Expr.Call(at, functions.of(parameter), List.of());
    }
}
