package dev.quintet.lsp;

import static dev.quintet.lsp.rpc.Params.required;

import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notations;
import dev.quintet.lsp.feature.Completions;
import dev.quintet.lsp.feature.Highlighting;
import dev.quintet.lsp.feature.Navigation;
import dev.quintet.lsp.feature.Outline;
import dev.quintet.lsp.feature.Problems;
import dev.quintet.lsp.feature.QuickFixes;
import dev.quintet.lsp.project.Project;
import dev.quintet.lsp.rpc.Connection;
import dev.quintet.lsp.text.Document;
import dev.quintet.lsp.text.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;

/** Says what each of one client's messages does. */
final class Session {
    private final Connection connection;
    private final Project project;
    private final Problems problems;
    private Handshake handshake = new Handshake(new InitializeParams());

    Session(Connection connection, Notations notations, Workspace disk, Consumer<String> log) {
        this.connection = connection;
        this.project = new Project(notations, disk, log);
        this.problems = new Problems(project, it -> connection.tell("textDocument/publishDiagnostics", it));
    }

    void route() {
        connection.onRequest("initialize", InitializeParams.class, this::initialize);
        connection.onNotification("initialized", InitializedParams.class, unused -> watchFiles());
        routeChanges();
        routeFileQuestions();
        routeCursorQuestions();
    }

    private void routeChanges() {
        connection.afterChanges(problems::publish);
        connection.onNotification("textDocument/didOpen", DidOpenTextDocumentParams.class, it -> {
            TextDocumentItem item = required(it.getTextDocument(), "textDocument");
            project.open(
                    required(item.getUri(), "uri"),
                    item.getLanguageId(),
                    item.getVersion(),
                    required(item.getText(), "text"));
            problems.publish(() -> {});
        });
        connection.onChange(
                "textDocument/didChange",
                DidChangeTextDocumentParams.class,
                it -> document(it.getTextDocument())
                        .ifPresent(document -> document.change(
                                it.getTextDocument().getVersion(),
                                required(it.getContentChanges(), "contentChanges"))));
        connection.onChange(
                "textDocument/didClose",
                DidCloseTextDocumentParams.class,
                it -> document(it.getTextDocument()).ifPresent(project::close));
        connection.onChange("textDocument/didSave", DidSaveTextDocumentParams.class, unused -> project.diskChanged());
        connection.onChange(
                "workspace/didChangeWatchedFiles", DidChangeWatchedFilesParams.class, unused -> project.diskChanged());
    }

    private void routeFileQuestions() {
        connection.onRequest(
                "textDocument/semanticTokens/full",
                SemanticTokensParams.class,
                it -> document(it.getTextDocument())
                        .map(new Highlighting(project)::of)
                        .orElseGet(() -> new SemanticTokens(List.of())));
        connection.onRequest(
                "textDocument/documentSymbol",
                DocumentSymbolParams.class,
                it -> document(it.getTextDocument())
                        .map(document -> new Outline(project).of(document, handshake.takesNestedSymbols()))
                        .orElse(List.of()));
        connection.onRequest(
                "textDocument/codeAction",
                CodeActionParams.class,
                it -> document(it.getTextDocument())
                        .map(document ->
                                new QuickFixes(project).in(document, required(it.getRange(), "range"), it.getContext()))
                        .orElse(List.of()));
    }

    private void routeCursorQuestions() {
        Navigation navigation = new Navigation(project);
        connection.onRequest(
                "textDocument/hover",
                HoverParams.class,
                it -> cursor(it).flatMap(navigation::hover).orElse(null));
        connection.onRequest(
                "textDocument/definition",
                DefinitionParams.class,
                it -> cursor(it).map(navigation::definitions).orElse(List.of()));
        connection.onRequest("textDocument/references", ReferenceParams.class, it -> {
            boolean withDeclaration = it.getContext() == null || it.getContext().isIncludeDeclaration();
            return cursor(it)
                    .map(cursor -> navigation.references(cursor, withDeclaration))
                    .orElse(List.of());
        });
        connection.onRequest(
                "textDocument/documentHighlight",
                DocumentHighlightParams.class,
                it -> cursor(it).map(navigation::highlights).orElse(List.of()));
        connection.onRequest(
                "textDocument/completion",
                CompletionParams.class,
                it -> cursor(it).map(new Completions(project)::at).orElseGet(() -> new CompletionList(List.of())));
    }

    private InitializeResult initialize(InitializeParams params) {
        handshake = new Handshake(params);
        project.setFolders(handshake.folders());
        return Handshake.answer();
    }

    private void watchFiles() {
        if (handshake.watchesFiles()) {
            connection.ask("client/registerCapability", Handshake.fileWatch());
        }
    }

    private Optional<Document> document(TextDocumentIdentifier named) {
        return project.document(required(required(named, "textDocument").getUri(), "uri"));
    }

    private Optional<Place> cursor(TextDocumentPositionParams params) {
        return document(params.getTextDocument())
                .map(document -> document.text().cursor(required(params.getPosition(), "position")));
    }
}
