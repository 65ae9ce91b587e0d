package dev.quintet.sdl;

import dev.quintet.diagnostics.Limits;
import dev.quintet.sdl.expand.Expansion;
import dev.quintet.sdl.rules.FlatRules;
import java.util.HashMap;
import java.util.Map;

/**
 * Loaded rules, which have a page for every key. Immutable and thread-safe.
 *
 * <p>A page that passes the steps or output limit throws {@link dev.quintet.diagnostics.DiagnosticException}.
 */
public final class Site {
    private final FlatRules rules;
    private final Limits limits;

    Site(FlatRules rules, Limits limits) {
        this.rules = rules;
        this.limits = limits;
    }

    /** Makes the page for a key, which on the web is the request target, such as {@code /ss/en/news?page=2}. */
    public String page(String key) {
        return page(key, new HashMap<>());
    }

    /** Makes the page for a key with some selectors given. Those that the page draws are added to the map. */
    public String page(String key, Map<String, Integer> selectors) {
        return new Expansion(rules, limits, key, selectors).run(rules.startFor(key));
    }
}
