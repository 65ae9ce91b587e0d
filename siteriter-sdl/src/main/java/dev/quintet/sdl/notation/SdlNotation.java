package dev.quintet.sdl.notation;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.diagnostics.notation.Explanation;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.sdl.check.RuleChecks;
import dev.quintet.sdl.rules.RuleTable;
import dev.quintet.sdl.syntax.SdlSyntax;
import java.util.List;
import java.util.Optional;

/** SiteRiter SDL, for the tools. */
public final class SdlNotation implements Notation {
    @Override
    public String name() {
        return "sdl";
    }

    @Override
    public String title() {
        return "SiteRiter SDL";
    }

    @Override
    public List<String> extensions() {
        return List.of("sdl");
    }

    @Override
    public List<Source> grammar() {
        return SdlSyntax.grammar();
    }

    @Override
    public Parse parse(Source source, Limits limits) {
        return SdlSyntax.tree(source, limits);
    }

    @Override
    public List<Diagnostic> check(Source source, Workspace workspace) {
        return SdlSyntax.parse(source, workspace.limits())
                .flatMap(rules -> Result.of(rules, RuleChecks.warnings(new RuleTable(rules))))
                .diagnostics();
    }

    @Override
    public Optional<Index> index(Source source, Workspace workspace) {
        return SdlSyntax.parse(source, workspace.limits()).value().map(rules -> new SdlIndex(new RuleTable(rules)));
    }

    @Override
    public Optional<Demo> demo() {
        return Optional.of(new SdlDemo());
    }

    @Override
    public List<Explanation> explanations() {
        return Explanation.load(SdlNotation.class);
    }
}
