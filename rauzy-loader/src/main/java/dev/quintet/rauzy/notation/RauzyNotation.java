package dev.quintet.rauzy.notation;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.diagnostics.notation.Explanation;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.rauzy.Rauzy;
import dev.quintet.rauzy.check.Loader;
import dev.quintet.rauzy.syntax.RauzySyntax;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Rauzy, for the tools. */
public final class RauzyNotation implements Notation {
    @Override
    public String name() {
        return "rauzy";
    }

    @Override
    public String title() {
        return "Rauzy";
    }

    @Override
    public List<String> extensions() {
        return List.of("rau", "rauzy");
    }

    /** Does not parse, so that a model with a syntax error is still told what is wrong with it. */
    @Override
    public boolean recognizes(Source source) {
        String text = source.text();
        return Pattern.compile("\\s*+\\{").matcher(text).lookingAt()
                && Pattern.compile("\"nature\"\\s*+:").matcher(text).find();
    }

    @Override
    public List<Source> grammar() {
        return RauzySyntax.grammar();
    }

    @Override
    public Parse parse(Source source, Limits limits) {
        return RauzySyntax.tree(source, limits);
    }

    @Override
    public List<Diagnostic> check(Source source, Workspace workspace) {
        return Rauzy.check(source, workspace);
    }

    @Override
    public Optional<Index> index(Source source, Workspace workspace) {
        return new Loader(source, workspace).either().linked().map(RauzyIndex::new);
    }

    @Override
    public Optional<Demo> demo() {
        return Optional.of(new RauzyDemo());
    }

    @Override
    public List<Explanation> explanations() {
        return Explanation.load(RauzyNotation.class);
    }
}
