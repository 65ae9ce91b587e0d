package dev.quintet.rasl.notation;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.diagnostics.notation.Explanation;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.rasl.check.Checked;
import dev.quintet.rasl.syntax.RaslSyntax;
import java.util.List;
import java.util.Optional;

/** RASL, for the tools. */
public final class RaslNotation implements Notation {
    @Override
    public String name() {
        return "rasl";
    }

    @Override
    public String title() {
        return "RASL";
    }

    @Override
    public List<String> extensions() {
        return List.of("rasl");
    }

    @Override
    public List<Source> grammar() {
        return RaslSyntax.grammar();
    }

    @Override
    public Parse parse(Source source, Limits limits) {
        return RaslSyntax.tree(source, limits);
    }

    @Override
    public List<Diagnostic> check(Source source, Workspace workspace) {
        return Checked.from(source, workspace.limits()).diagnostics();
    }

    @Override
    public Optional<Index> index(Source source, Workspace workspace) {
        Limits limits = workspace.limits();
        return limits.onDeepStack(() -> RaslSyntax.parse(source, limits).value().map(RaslIndex::new));
    }

    @Override
    public Optional<Demo> demo() {
        return Optional.of(new RaslDemo());
    }

    @Override
    public List<Explanation> explanations() {
        return Explanation.load(RaslNotation.class);
    }
}
