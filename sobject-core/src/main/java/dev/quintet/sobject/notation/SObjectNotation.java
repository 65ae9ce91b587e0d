package dev.quintet.sobject.notation;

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
import dev.quintet.sobject.Context;
import dev.quintet.sobject.Form;
import dev.quintet.sobject.SObjects;
import dev.quintet.sobject.binary.BinaryReader;
import dev.quintet.sobject.syntax.SObjectSyntax;
import java.util.List;
import java.util.Optional;

/** Simple Objects, for the tools. */
public final class SObjectNotation implements Notation {
    @Override
    public String name() {
        return "sobject";
    }

    @Override
    public String title() {
        return "Simple Objects";
    }

    @Override
    public List<String> extensions() {
        return List.of("sobj", "sobjb");
    }

    @Override
    public List<Source> grammar() {
        return SObjectSyntax.grammar();
    }

    /** The binary form has no grammar, so its tree is that of the same object as text. */
    @Override
    public Parse parse(Source source, Limits limits) {
        if (!BinaryReader.recognizes(source)) {
            return SObjectSyntax.tree(source, limits);
        }
        Result<byte[]> text = Result.catching(() ->
                SObjects.read(source, Context.GENERAL, limits).map(it -> SObjects.write(it, Form.PRETTY, limits)));
        return text.value()
                .map(bytes -> SObjectSyntax.tree(Source.of(source.name(), bytes), limits))
                .orElseGet(() -> Parse.refused(text.diagnostics().get(0)));
    }

    @Override
    public List<Diagnostic> check(Source source, Workspace workspace) {
        return SObjects.check(source, workspace.limits()).diagnostics();
    }

    @Override
    public Optional<Index> index(Source source, Workspace workspace) {
        return BinaryReader.recognizes(source)
                ? Optional.empty()
                : SObjectSyntax.outline(source, workspace.limits()).map(outline -> () -> outline);
    }

    @Override
    public Optional<Demo> demo() {
        return Optional.of(new SObjectDemo());
    }

    @Override
    public List<Explanation> explanations() {
        return Explanation.load(SObjectNotation.class);
    }
}
