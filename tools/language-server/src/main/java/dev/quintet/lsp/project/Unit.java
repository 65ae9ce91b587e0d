package dev.quintet.lsp.project;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.lsp.text.Document;
import dev.quintet.lsp.text.StandIn;
import dev.quintet.lsp.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One version of a file together with the files that it names. Each result is made on demand and kept. */
final class Unit {
    private record Verdict(Inputs inputs, List<Finding> findings) {}

    private final Text root;
    private final Notation notation;
    private final Store store;
    private final Consumer<String> log;
    private @Nullable Verdict verdict;
    private @Nullable Names names;

    Unit(Text root, Notation notation, Store store, Consumer<String> log) {
        this.root = root;
        this.notation = notation;
        this.store = store;
        this.log = log;
    }

    Text root() {
        return root;
    }

    Notation notation() {
        return notation;
    }

    boolean isOpen() {
        return store.document(root.id()).isPresent();
    }

    /** Drops the results that a change to another file has overtaken. */
    void refresh() {
        if (verdict != null && !verdict.inputs().areCurrent()) {
            verdict = null;
        }
        if (names != null && !names.areCurrent()) {
            names = null;
        }
    }

    List<Finding> findings() {
        return verdict().findings();
    }

    boolean hasErrors() {
        return findings().stream().anyMatch(it -> it.diagnostic().isError());
    }

    /** Returns the files that checking read, the root first. */
    List<Text> files() {
        return verdict().inputs().files();
    }

    boolean reads(Text file) {
        return verdict().inputs().standInFor(file).isPresent();
    }

    /**
     * Tells whether errors may be why checking did not read a file whose path is quoted, as they need not be if it is
     * in a comment. Any error in an open file may be a line that is being typed.
     */
    boolean mayHaveMissed(Text file) {
        String syntaxError = notation.name() + "/syntax";
        return isOpen()
                || findings().stream().anyMatch(it -> it.diagnostic().code().equals(syntaxError))
                || names().reads(file);
    }

    /** Tells whether the root is a whole document, as one that its content identifies is, and needs no includer. */
    boolean standsAlone() {
        return notation.recognizes(root.source());
    }

    /** Returns the root's syntax errors, which are real whichever file includes it. */
    List<Finding> syntaxErrors() {
        Inputs inputs = new Inputs(root, store, StandIn::unchanged);
        return store.document(root.id()).stream()
                .flatMap(it -> guarded(() -> it.syntax(notation).errors(), this::failure).stream())
                .map(it -> Finding.of(it, inputs))
                .toList();
    }

    Names names() {
        if (names == null) {
            Inputs inputs = new Inputs(root, store, this::mended);
            Optional<Index> index =
                    guarded(() -> notation.index(inputs.root(), inputs.workspace()), unused -> Optional.empty());
            names = new Names(index, inputs);
        }
        return names;
    }

    private Verdict verdict() {
        if (verdict == null) {
            Inputs inputs = new Inputs(root, store, StandIn::unchanged);
            List<Diagnostic> found = guarded(() -> notation.check(inputs.root(), inputs.workspace()), this::failure);
            if (found.stream().noneMatch(Diagnostic::isError)) {
                inputs.files().forEach(it -> store.document(it.id()).ifPresent(Document::noteSound));
            }
            verdict = new Verdict(
                    inputs, found.stream().map(it -> Finding.of(it, inputs)).toList());
        }
        return verdict;
    }

    private StandIn mended(Text text) {
        return store.document(text.id()).map(it -> it.standIn(notation)).orElseGet(() -> StandIn.unchanged(text));
    }

    /** Notations promise not to throw, but one that does must not take the other files down with it. */
    private <T> T guarded(Supplier<T> work, Function<Throwable, T> instead) {
        try {
            return work.get();
        } catch (RuntimeException | VirtualMachineError bug) {
            log.accept(Wording.printable(notation.title() + " failed on " + root.uri() + ": " + bug));
            return instead.apply(bug);
        }
    }

    private List<Diagnostic> failure(Throwable bug) {
        String message = bug instanceof OutOfMemoryError
                ? "this file needs more memory than Java may use; allow more, as in JDK_JAVA_OPTIONS=-Xmx8g"
                : "Quintet failed on this file, which is a bug in Quintet; `quintet check --debug` shows where";
        return List.of(Diagnostic.error("internal", root.source().unplaced(), message));
    }
}
