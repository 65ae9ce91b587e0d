package dev.quintet.sdl;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.sdl.check.RuleChecks;
import dev.quintet.sdl.expand.FlatRules;
import dev.quintet.sdl.rules.RuleTable;
import dev.quintet.sdl.stats.Census;
import dev.quintet.sdl.syntax.SdlSyntax;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Loads SiteRiter rules.
 *
 * <pre>{@code
 * Site site = Sdl.read(Path.of("shop.sdl"));
 * String html = site.page("/products/42");
 * }</pre>
 */
public final class Sdl {
    private Sdl() {}

    /**
     * Reads a rules file under the default limits.
     *
     * @throws dev.quintet.diagnostics.DiagnosticException with every syntax error
     */
    public static Site read(Path file) throws IOException {
        return load(Source.read(file), Limits.standard()).orThrow();
    }

    /** Loads rules without looking for warnings. The limits hold for the site's pages too. */
    public static Result<Site> load(Source source, Limits limits) {
        return table(source, limits).map(table -> new Site(new FlatRules(table), limits));
    }

    /** Loads rules, and warns of undefined, redefined, unreachable and endless ones. */
    public static Result<Site> check(Source source, Limits limits) {
        return table(source, limits)
                .flatMap(table -> Result.of(new Site(new FlatRules(table), limits), RuleChecks.warnings(table)));
    }

    /** Works out how many pages the rules can make, and of what size. */
    public static Result<SiteStats> stats(Source source, Limits limits) {
        return table(source, limits).map(Census::of);
    }

    private static Result<RuleTable> table(Source source, Limits limits) {
        return SdlSyntax.parse(source, limits).map(RuleTable::new);
    }
}
