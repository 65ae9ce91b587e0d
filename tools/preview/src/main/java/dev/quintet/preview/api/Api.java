package dev.quintet.preview.api;

import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import dev.quintet.preview.document.Document;
import dev.quintet.preview.document.Documents;
import dev.quintet.preview.document.Draft;
import dev.quintet.preview.document.Example;
import dev.quintet.preview.document.OpenedFile;
import dev.quintet.preview.grammar.GrammarReader;
import dev.quintet.preview.grammar.GrammarRule;
import dev.quintet.preview.http.Endpoint;
import dev.quintet.preview.http.Endpoint.BadQuestion;
import dev.quintet.preview.picture.FlatDiagram;
import dev.quintet.preview.picture.Scene;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every question that the page asks. The page's {@code protocol.js} has the same shapes. */
public final class Api {
    private final Notations notations;
    private final Documents documents;

    record Nothing() {}

    record Named(String name) {}

    record Since(long version) {}

    record Run(Draft draft, Map<String, String> inputs) {}

    record Draw(FlatDiagram diagram, int focus, double aspect) {}

    record Listed(String name, String title, String extension) {}

    record Session(List<Listed> notations, OpenedFile.@Nullable State file) {}

    record Guide(List<GrammarRule> rules, List<Example> examples, List<Demo.Input> inputs) {}

    record Change(OpenedFile.@Nullable State file) {}

    public Api(Notations notations, Documents documents) {
        this.notations = notations;
        this.documents = documents;
    }

    /** Returns the endpoints by name. Parsing is apart from checking and running, so that it never waits for them. */
    public Map<String, Endpoint<?>> endpoints() {
        return Map.of(
                "session", new Endpoint<>(Nothing.class, it -> session()),
                "guide", new Endpoint<>(Named.class, it -> guide(it.name())),
                "change", new Endpoint<>(Since.class, it -> change(it.version())),
                "parse", new Endpoint<>(Draft.class, it -> with(it, Syntax::of)),
                "check", new Endpoint<>(Draft.class, it -> with(it, Findings::of)),
                "run", new Endpoint<>(Run.class, it -> with(it.draft(), open -> Outcome.of(open, it.inputs()))),
                "draw", new Endpoint<>(Draw.class, Api::draw));
    }

    private Session session() {
        List<Listed> listed = notations.all().stream()
                .map(it -> new Listed(it.name(), it.title(), it.extensions().get(0)))
                .toList();
        return new Session(listed, documents.file().map(OpenedFile::current).orElse(null));
    }

    private Guide guide(String name) {
        Notation notation =
                notations.named(name).orElseThrow(() -> new BadQuestion("there is no notation " + Wording.quote(name)));
        return new Guide(
                GrammarReader.read(notation.grammar()),
                documents.examples(notation),
                notation.demo().map(Demo::inputs).orElse(List.of()));
    }

    private Change change(long known) {
        return new Change(documents
                .file()
                .map(OpenedFile::current)
                .filter(it -> it.version() != known)
                .orElse(null));
    }

    private Object with(Draft draft, Function<Document, Object> work) {
        Document document =
                documents.open(draft).orElseThrow(() -> new BadQuestion("the preview has no such document"));
        return document.workspace().limits().onDeepStack(() -> work.apply(document));
    }

    private static Scene draw(Draw question) {
        if (!question.diagram().isWellFormed()) {
            throw new BadQuestion("the diagram refers to nodes that it does not have");
        }
        return Scene.of(question.diagram(), question.focus(), question.aspect());
    }
}
