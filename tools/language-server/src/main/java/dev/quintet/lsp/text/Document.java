package dev.quintet.lsp.text;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/** A file that is open in the editor. */
public final class Document {
    private final Notations notations;
    private final Limits limits;
    // By notation, since a file with none of its own is read in that of the file that names it.
    private final Map<Notation, Syntax> syntax = new HashMap<>();
    private final Map<Notation, StandIn> standIns = new HashMap<>();
    private Optional<Notation> notation;
    private Text text;
    private int version;
    private @Nullable String lastSound;

    public Document(Text text, int version, @Nullable String languageId, Notations notations, Limits limits) {
        this.text = text;
        this.version = version;
        this.notations = notations;
        this.limits = limits;
        this.notation = Optional.ofNullable(languageId).flatMap(notations::named);
    }

    public Text text() {
        return text;
    }

    public int version() {
        return version;
    }

    /** Returns the notation. One that was told from the content is kept while the content is broken. */
    public Optional<Notation> notation() {
        notation = notation.or(() -> notations.forSource(text.source()));
        return notation;
    }

    /** Applies changes in order. One without a range replaces everything. */
    public void change(@Nullable Integer newVersion, List<TextDocumentContentChangeEvent> changes) {
        Text next = text;
        for (TextDocumentContentChangeEvent change : changes) {
            next = change.getRange() == null
                    ? next.with(change.getText())
                    : next.with(change.getRange(), change.getText());
        }
        text = next;
        version = newVersion == null ? version + 1 : newVersion;
        syntax.clear();
        standIns.clear();
    }

    public Syntax syntax(Notation readAs) {
        Syntax result = syntax.computeIfAbsent(readAs, it -> Syntax.of(text.source(), it, limits));
        if (result.isSound()) {
            noteSound();
        }
        return result;
    }

    /** Records that the present text parses, to fall back on when a later one does not. */
    public void noteSound() {
        lastSound = text.content();
    }

    /** Returns the text, mended if it has syntax errors and can be. */
    public StandIn standIn(Notation readAs) {
        return standIns.computeIfAbsent(readAs, this::mended);
    }

    private StandIn mended(Notation readAs) {
        if (text.content().equals(lastSound) || syntax(readAs).isSound()) {
            return StandIn.unchanged(text);
        }
        Mender mender = new Mender(text, syntax(readAs), readAs, limits);
        return lastSound == null ? mender.mend() : mender.mendSince(lastSound);
    }
}
