package dev.quintet.diagnostics.notation;

import dev.quintet.diagnostics.Span;
import java.util.List;

/** A node of a parse tree. */
public sealed interface ParseNode {
    /** Returns the name of the rule or token in the grammar. */
    String name();

    /** Returns the text that the node covers. */
    Span span();

    /**
     * A parser rule that matched.
     *
     * @param name the rule's name
     * @param span the text that it covers
     * @param children what it matched, without comments
     */
    record Rule(String name, Span span, List<ParseNode> children) implements ParseNode {
        /** Copies the list. */
        public Rule {
            children = List.copyOf(children);
        }
    }

    /**
     * A token.
     *
     * @param name the token's name, or its quoted text where the grammar gives it none
     * @param span the text that it covers
     * @param category how to highlight it
     */
    record Token(String name, Span span, Category category) implements ParseNode {}

    /** How an editor highlights a token. */
    enum Category {
        /** A reserved word. */
        KEYWORD,
        /** An identifier. */
        NAME,
        /** A reference to a value from outside the text. */
        VARIABLE,
        /** A class or type. */
        TYPE,
        /** Literal text. */
        STRING,
        /** A literal number. */
        NUMBER,
        /** A comment. */
        COMMENT,
        /** An operator, bracket or separator. */
        PUNCTUATION,
        /** Text that is never legal. */
        INVALID
    }
}
