package dev.quintet.preview.document;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Optional;

/** Gives each draft the workspace that its origin allows. No path that the page sends is ever read. */
public final class Documents {
    private final Notations notations;
    private final Workspace noFiles;
    private final Optional<OpenedFile> file;
    private final Examples examples;

    public Documents(Notations notations, Limits limits, Optional<OpenedFile> file) {
        this.notations = notations;
        this.file = file;
        this.noFiles = Workspace.standard().withLimits(limits).withLoader(path -> {
            throw new FileSystemException(
                    path.toString(), null, "pasted text reads no files; open it with `quintet preview FILE`");
        });
        this.examples = Examples.packaged(limits);
    }

    public Optional<OpenedFile> file() {
        return file;
    }

    public List<Example> examples(Notation notation) {
        return examples.of(notation);
    }

    /** Returns nothing if the draft names a notation, an example or an opened file that there is not. */
    public Optional<Document> open(Draft draft) {
        return switch (draft.origin()) {
            case FILE -> file.filter(it -> it.isIn(draft.notation())).map(it -> it.edited(draft.text()));
            case EXAMPLE -> notations.named(draft.notation()).flatMap(it -> examples.edited(it, draft));
            case SCRATCH -> notations.named(draft.notation()).map(it -> scratch(it, draft.text()));
        };
    }

    private Document scratch(Notation notation, String text) {
        Source source = Source.of("untitled." + notation.extensions().get(0), text);
        return new Document(notation, source, text, noFiles);
    }
}
