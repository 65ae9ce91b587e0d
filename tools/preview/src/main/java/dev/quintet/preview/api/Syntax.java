package dev.quintet.preview.api;

import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode;
import dev.quintet.preview.document.Document;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document's tokens and parse tree. A row's kind is its token's category, or {@code RULE}.
 *
 * @param absence why there is no tree
 */
record Syntax(Rows tokens, Rows tree, @Nullable String absence) {
    /** The tree of a longer text would hold up the browser at each key. */
    static final int LONGEST_TEXT = 2_000_000;

    static Syntax of(Document document) {
        Rows tokens = new Rows();
        Rows tree = new Rows();
        if (document.source().text().length() > LONGEST_TEXT) {
            return new Syntax(tokens, tree, "a text of over two million characters is checked and run, but not drawn");
        }
        Parse parse = document.notation()
                .parse(document.source(), document.workspace().limits());
        if (parse.tree()
                .filter(it -> !it.span().source().equals(document.source()))
                .isPresent()) {
            return new Syntax(tokens, tree, "this is a binary form, which the grammar does not describe");
        }
        parse.tokens().forEach(token -> add(tokens, token, 0, document));
        Rows.<ParseNode>walk(
                parse.tree().stream().toList(),
                node -> node instanceof ParseNode.Rule rule ? rule.children() : List.of(),
                (node, depth) -> add(tree, node, depth, document));
        return new Syntax(tokens, tree, parse.tree().isPresent() ? null : absence(parse));
    }

    private static void add(Rows rows, ParseNode node, int depth, Document document) {
        rows.add(
                node.name(),
                node instanceof ParseNode.Token token ? token.category().name() : "RULE",
                depth,
                document.shownOffset(node.span().start()),
                document.shownOffset(node.span().end()));
    }

    private static String absence(Parse parse) {
        return parse.diagnostics().isEmpty()
                ? "this input has no text to parse"
                : parse.diagnostics().get(0).message();
    }
}
