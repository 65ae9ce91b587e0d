package dev.quintet.rado;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Suggestions;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rado.play.Environment;
import dev.quintet.rado.play.Interpreter;
import dev.quintet.rado.play.ValueText;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.State;
import dev.quintet.rado.program.Step;
import dev.quintet.rado.program.Variable;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.syntax.Name;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** One moment of a game in progress. Immutable and thread-safe: an action gives a new one. */
public final class Play {
    private static final int MOST_SHOWN = 8;

    private final Model model;
    private final Program program;
    private final State state;
    private final Optional<Span> unmet;

    /** How a game stands. */
    public enum Status {
        /** It goes on. */
        PLAYING,
        /** It has been won. */
        VICTORY,
        /** It has been lost. */
        FAILURE
    }

    Play(Model model, State state, Optional<Span> unmet) {
        this.model = model;
        this.program = model.draw().program();
        this.state = state;
        this.unmet = unmet;
    }

    /** Returns the path of the player's node. */
    public String at() {
        return node().path();
    }

    /** Returns the name for people of the player's node. */
    public String placeName() {
        return node().label();
    }

    /** Returns how the game stands. */
    public Status outcome() {
        return Status.valueOf(state.outcome().name());
    }

    /** Returns the requirement that failed the last action, if it failed. */
    public Optional<Span> unmetRequirement() {
        return unmet;
    }

    /**
     * Returns the dynamic variables by path, as Rado text.
     *
     * @throws dev.quintet.diagnostics.DiagnosticException if a value passes the output limit
     */
    public SortedMap<String, String> variables() {
        Environment names = Environment.of(model.draw(), state.variables());
        Budget budget = new Budget(model.game().limits());
        SortedMap<String, String> values = new TreeMap<>();
        for (Variable variable : program.variables()) {
            values.put(
                    variable.path(),
                    ValueText.of(state.variables().get(variable.index()), names, budget, variable.span()));
        }
        return values;
    }

    /** Returns the paths of the actions that may be tried now, sorted. */
    public List<String> availableActions() {
        return state.outcome() != Outcome.PLAYING
                ? List.of()
                : program.actionsAt(node()).stream().map(Action::path).sorted().toList();
    }

    /** Returns an expression's value now, as Rado text. */
    public Result<String> eval(String expression) {
        return model.game().evaluate(expression, model.draw(), state.variables());
    }

    /** Performs an action by its full path. What a failing action has set stays set. */
    public Result<Play> perform(String path) {
        Optional<Action> action = program.action(Name.normalize(path));
        if (action.isEmpty() || !availableActions().contains(action.get().path())) {
            return Result.failure(unavailable(path, action.isPresent()));
        }
        return Result.catching(() -> {
            Interpreter.Attempt attempt = Interpreter.perform(
                    model.draw(), state, action.get(), model.game().limits());
            return Result.of(new Play(model, attempt.state(), attempt.unmet().map(Step::span)));
        });
    }

    State state() {
        return state;
    }

    private Node node() {
        return program.nodes().get(state.node());
    }

    private Diagnostic unavailable(String path, boolean exists) {
        Span span = Source.of("<action>", path).span(0, path.length());
        if (exists && state.outcome() != Outcome.PLAYING) {
            return Diagnostic.error("rado/unavailable-action", span, quote(path) + " comes after the end of the game");
        }
        String message =
                exists ? quote(path) + " is not available at " + quote(at()) : "the game has no action " + quote(path);
        Diagnostic error = Diagnostic.error("rado/unavailable-action", span, message);
        List<String> available = availableActions();
        List<String> shown =
                available.stream().limit(MOST_SHOWN).map(Wording::quote).toList();
        return available.stream()
                .filter(it -> it.endsWith("." + path))
                .findFirst()
                .or(() -> exists ? Optional.empty() : new Suggestions().closest(path, available))
                .map(error::suggesting)
                .orElse(shown.isEmpty() ? error : error.withHint("the player can try " + Wording.list(shown, "or")));
    }
}
