package dev.quintet.rado;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Result;
import dev.quintet.rado.check.Checked;
import dev.quintet.rado.compile.AllConfigurations;
import dev.quintet.rado.compile.Compilation;
import dev.quintet.rado.compile.Purpose;
import java.util.List;
import java.util.Map;

/**
 * The description of a game, with its configuration still open. Immutable and thread-safe.
 *
 * <p>Settings map the full path of a configuration or random variable to a value written as in Rado.
 */
public final class Schema {
    private final Checked checked;

    Schema(Checked checked) {
        this.checked = checked;
    }

    /** Compiles one configuration. Values for random variables become the defaults of the game's models. */
    public Result<Game> compile(Map<String, String> settings) {
        return Compilation.compile(checked, settings, Purpose.PLAY).map(Game::new);
    }

    /** Runs the checks that depend on the configuration. What needs a variable without a value is skipped, with a warning. */
    public List<Diagnostic> check(Map<String, String> settings) {
        return Compilation.compile(checked, settings, Purpose.CHECK).diagnostics();
    }

    /** Runs those checks for every combination of the {@code bool} and enum variables that they read and are not set. */
    public List<Diagnostic> checkAll(Map<String, String> settings) {
        return AllConfigurations.check(checked, settings);
    }

    /** Returns an expression's value at the start of the game, as Rado text. Variables that it does not need may be unset. */
    public Result<String> eval(String expression, Map<String, String> settings) {
        return Compilation.compile(checked, settings, Purpose.EVALUATE)
                .flatMap(compiled -> new Game(compiled).model().eval(expression));
    }
}
