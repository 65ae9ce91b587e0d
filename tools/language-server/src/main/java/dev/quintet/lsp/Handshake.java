package dev.quintet.lsp;

import dev.quintet.lsp.feature.Highlighting;
import dev.quintet.lsp.text.Uris;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the client says that it can do, any part of which may be missing, and what the server says in return. */
record Handshake(InitializeParams client) {
    static InitializeResult answer() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);

        ServerCapabilities server = new ServerCapabilities();
        server.setPositionEncoding(PositionEncodingKind.UTF16);
        server.setTextDocumentSync(sync);
        server.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Highlighting.legend(), true));
        server.setDocumentSymbolProvider(true);
        server.setHoverProvider(true);
        server.setDefinitionProvider(true);
        server.setReferencesProvider(true);
        server.setDocumentHighlightProvider(true);
        server.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        server.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        return new InitializeResult(
                server, new ServerInfo("quintet", Handshake.class.getPackage().getImplementationVersion()));
    }

    /** Asks for news of every file, since one that another names may be called anything. */
    static RegistrationParams fileWatch() {
        DidChangeWatchedFilesRegistrationOptions everything =
                new DidChangeWatchedFilesRegistrationOptions(List.of(new FileSystemWatcher(Either.forLeft("**/*"))));
        return new RegistrationParams(
                List.of(new Registration("files", "workspace/didChangeWatchedFiles", everything)));
    }

    boolean takesNestedSymbols() {
        return Optional.ofNullable(client.getCapabilities())
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    boolean watchesFiles() {
        return Optional.ofNullable(client.getCapabilities())
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
    }

    @SuppressWarnings("deprecation") // Some clients send only the root.
    List<Path> folders() {
        Stream<String> folders = Stream.ofNullable(client.getWorkspaceFolders())
                .flatMap(List::stream)
                .map(WorkspaceFolder::getUri);
        return Stream.concat(folders, Stream.of(client.getRootUri()))
                .filter(Objects::nonNull)
                .flatMap(uri -> Uris.path(uri).stream())
                .toList();
    }
}
