package dev.quintet.sdl;

import dev.quintet.diagnostics.Limits;
import dev.quintet.sdl.expand.Choice;
import dev.quintet.sdl.expand.Expansion;
import dev.quintet.sdl.expand.FlatRules;
import dev.quintet.sdl.expand.PageReader;
import java.io.Reader;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loaded rules, which have a page for every key. Immutable and thread-safe.
 *
 * <p>A page that passes the steps or output limit throws {@link dev.quintet.diagnostics.DiagnosticException}.
 */
public final class Site {
    private final FlatRules rules;
    private final Choice defaultStart;
    private final Limits limits;

    Site(FlatRules rules, Limits limits) {
        this(rules, rules.defaultStart(), limits);
    }

    private Site(FlatRules rules, Choice defaultStart, Limits limits) {
        this.rules = rules;
        this.defaultStart = defaultStart;
        this.limits = limits;
    }

    /** Makes the page for a key, which on the web is the request target, such as {@code /ss/en/news?page=2}. */
    public String page(String key) {
        return expansion(key, null).wholePage();
    }

    /** Makes the page for a key with some selectors given. Those that the page draws are added to the map. */
    public String page(String key, Map<String, Integer> selectors) {
        return expansion(key, Objects.requireNonNull(selectors, "selectors")).wholePage();
    }

    /**
     * Makes the same page while it is read, so that a long one is never held whole. The reader belongs to one thread at
     * a time, need not be closed, and throws the exception for a limit when it gets that far.
     */
    public Reader reader(String key, Map<String, Integer> selectors) {
        return new PageReader(expansion(key, Objects.requireNonNull(selectors, "selectors")));
    }

    /** Returns the same rules with another as the default start, flagged or not, if there is a rule of that name. */
    public Optional<Site> startingAt(String rule) {
        return rules.named(rule).map(start -> new Site(rules, start, limits));
    }

    /** Returns the same rules with other limits on their pages. */
    public Site withLimits(Limits other) {
        return new Site(rules, defaultStart, Objects.requireNonNull(other, "limits"));
    }

    private Expansion expansion(String key, @Nullable Map<String, Integer> selectors) {
        return new Expansion(rules, limits, rules.startFor(key, defaultStart), key, selectors);
    }
}
