package dev.quintet.rado.notation;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.diagnostics.notation.Explanation;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.rado.Rado;
import dev.quintet.rado.support.LargeStack;
import dev.quintet.rado.syntax.RadoSyntax;
import java.util.List;
import java.util.Optional;

/** Rado, for the tools. */
public final class RadoNotation implements Notation {
    @Override
    public String name() {
        return "rado";
    }

    @Override
    public String title() {
        return "Rado";
    }

    @Override
    public List<String> extensions() {
        return List.of("rado");
    }

    @Override
    public List<Source> grammar() {
        return RadoSyntax.grammar();
    }

    @Override
    public Parse parse(Source source, Limits limits) {
        return LargeStack.call(limits, () -> RadoSyntax.tree(source, limits));
    }

    @Override
    public List<Diagnostic> check(Source source, Workspace workspace) {
        return Rado.check(source, workspace).diagnostics();
    }

    @Override
    public Optional<Index> index(Source source, Workspace workspace) {
        Limits limits = workspace.limits();
        return LargeStack.call(
                limits, () -> RadoSyntax.parseForEditor(source, limits).map(file -> RadoIndex.of(file, workspace)));
    }

    @Override
    public Optional<Demo> demo() {
        return Optional.of(new RadoDemo());
    }

    @Override
    public List<Explanation> explanations() {
        return Explanation.load(RadoNotation.class);
    }
}
