package dev.quintet.lsp.feature;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.notation.ParseNode.Category;
import dev.quintet.diagnostics.notation.ParseNode.Token;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.lsp.project.Names;
import dev.quintet.lsp.project.Names.Occurrence;
import dev.quintet.lsp.project.Project;
import dev.quintet.lsp.text.Document;
import dev.quintet.lsp.text.Syntax;
import dev.quintet.lsp.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic tokens: the lexer's categories, with each name that the index knows coloured as what it names. */
public record Highlighting(Project project) {
    private static final List<String> TYPES = Stream.concat(
                    Arrays.stream(Category.values()).flatMap(it -> type(it).stream()),
                    Arrays.stream(Symbol.Kind.values()).map(it -> Look.of(it).inText()))
            .distinct()
            .toList();
    private static final int DECLARATION_BIT = 1;

    public static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, List.of(SemanticTokenModifiers.Declaration));
    }

    public SemanticTokens of(Document document) {
        Text file = document.text();
        Map<Integer, Occurrence> names = namesByStart(file);
        Encoder encoder = new Encoder(file);
        for (Token token : project.syntax(file).map(Syntax::tokens).orElse(List.of())) {
            Optional<Occurrence> name = nameIn(token, names);
            int modifiers = name.filter(Occurrence::declares).isPresent() ? DECLARATION_BIT : 0;
            name.map(it -> Look.of(it.symbol().kind()).inText())
                    .or(() -> type(token.category()))
                    .ifPresent(type -> encoder.add(token.span(), TYPES.indexOf(type), modifiers));
        }
        return new SemanticTokens(encoder.data);
    }

    private Map<Integer, Occurrence> namesByStart(Text file) {
        Map<Integer, Occurrence> byStart = new HashMap<>();
        for (Names names : project.namesAround(file)) {
            names.occurrences().stream()
                    .filter(it -> it.place().text().isSameFile(file))
                    .forEach(it -> byStart.putIfAbsent(it.place().start(), it));
        }
        return byStart;
    }

    /** Finds the name that a token spells, bare or in quotes. A value that merely labels an outline entry is none. */
    private static Optional<Occurrence> nameIn(Token token, Map<Integer, Occurrence> names) {
        Span span = token.span();
        int quotes = token.category() == Category.STRING ? 1 : 0;
        if (quotes == 0 && token.category() != Category.NAME) {
            return Optional.empty();
        }
        return Optional.ofNullable(names.getOrDefault(span.start(), names.get(span.start() + quotes)))
                .filter(it -> span.text().contains(it.symbol().name()));
    }

    private static Optional<String> type(Category category) {
        return switch (category) {
            case KEYWORD -> Optional.of(SemanticTokenTypes.Keyword);
            case NAME -> Optional.of(SemanticTokenTypes.Variable);
            case VARIABLE -> Optional.of(SemanticTokenTypes.Parameter);
            case TYPE -> Optional.of(SemanticTokenTypes.Type);
            case STRING -> Optional.of(SemanticTokenTypes.String);
            case NUMBER -> Optional.of(SemanticTokenTypes.Number);
            case COMMENT -> Optional.of(SemanticTokenTypes.Comment);
            case PUNCTUATION -> Optional.of(SemanticTokenTypes.Operator);
            case INVALID -> Optional.empty();
        };
    }

    /** Writes five numbers for each token, placed relative to the one before. */
    private static final class Encoder {
        private final Text file;
        private final List<Integer> data = new ArrayList<>();
        private Position last = new Position(0, 0);

        Encoder(Text file) {
            this.file = file;
        }

        /** Few editors take a token that spans lines, so it is cut at each line end. */
        void add(Span span, int type, int modifiers) {
            int lastLine = span.endPosition().line();
            for (int number = span.startPosition().line(); number <= lastLine; number++) {
                Span line = file.source().line(number);
                int start = Math.max(span.start(), line.start());
                int length = Math.min(span.end(), line.end()) - start;
                if (length > 0) {
                    Position at = file.position(start);
                    int down = at.getLine() - last.getLine();
                    int across = at.getCharacter() - (down == 0 ? last.getCharacter() : 0);
                    data.addAll(List.of(down, across, length, type, modifiers));
                    last = at;
                }
            }
        }
    }
}
