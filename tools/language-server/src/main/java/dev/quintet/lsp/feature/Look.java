package dev.quintet.lsp.feature;

import dev.quintet.diagnostics.notation.Symbol;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SymbolKind;

/** How a kind of symbol shows in the outline, among completions and in the text. */
record Look(SymbolKind inOutline, CompletionItemKind inCompletions, String inText) {
    static Look of(Symbol.Kind kind) {
        return switch (kind) {
            case NAMESPACE -> new Look(SymbolKind.Namespace, CompletionItemKind.Module, SemanticTokenTypes.Namespace);
            case CLASS -> new Look(SymbolKind.Class, CompletionItemKind.Class, SemanticTokenTypes.Class);
            case OBJECT -> new Look(SymbolKind.Object, CompletionItemKind.Value, SemanticTokenTypes.Struct);
            case ARRAY -> new Look(SymbolKind.Array, CompletionItemKind.Value, SemanticTokenTypes.Property);
            case PROPERTY -> new Look(SymbolKind.Property, CompletionItemKind.Property, SemanticTokenTypes.Property);
            case VARIABLE -> new Look(SymbolKind.Variable, CompletionItemKind.Variable, SemanticTokenTypes.Variable);
            case FUNCTION -> new Look(SymbolKind.Function, CompletionItemKind.Function, SemanticTokenTypes.Function);
            case EVENT -> new Look(SymbolKind.Event, CompletionItemKind.Event, SemanticTokenTypes.Event);
            case ENUM -> new Look(SymbolKind.Enum, CompletionItemKind.Enum, SemanticTokenTypes.Enum);
            case ENUM_MEMBER ->
                new Look(SymbolKind.EnumMember, CompletionItemKind.EnumMember, SemanticTokenTypes.EnumMember);
        };
    }
}
