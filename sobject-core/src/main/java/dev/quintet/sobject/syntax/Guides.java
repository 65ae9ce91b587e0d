package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.antlr.SyntaxGuide;
import dev.quintet.diagnostics.notation.ParseNode.Category;

/** What the parser's driver needs to know of the grammar: the names of tokens, what nests, and where to resume. */
final class Guides {
    private Guides() {}

    static SyntaxGuide create() {
        return new SyntaxGuide(Mistakes.CODE)
                .phrase("an operand", SObjectParser.RULE_operand)
                .phrase("an object", SObjectParser.RULE_object)
                .group(
                        "an operator",
                        SObjectLexer.DOT,
                        SObjectLexer.TIMES,
                        SObjectLexer.DIVIDE,
                        SObjectLexer.MODULO,
                        SObjectLexer.CONCAT,
                        SObjectLexer.PLUS,
                        SObjectLexer.MINUS,
                        SObjectLexer.PLUS_MINUS,
                        SObjectLexer.AND,
                        SObjectLexer.OR,
                        SObjectLexer.COMMA,
                        SObjectLexer.QUESTION)
                .name("`\"`", SObjectLexer.END_QUOTE)
                .name("`>>`", SObjectLexer.QUOTED_END)
                .name("a closing bracket", SObjectLexer.PAIR_END)
                .name("`:` and the data", SObjectLexer.BASE64_DATA, SObjectLexer.TEXT_DATA)
                .name("an object", SObjectLexer.WORD)
                .unlisted(SObjectLexer.QUOTED_START, SObjectLexer.LONE_DOLLAR)
                .name("`]`", SObjectLexer.CLOSE_BRACKET)
                .name("`)`", SObjectLexer.CLOSE_PAREN)
                .name("`:`", SObjectLexer.COLON)
                .category(Category.KEYWORD, SObjectLexer.KEYWORD)
                .category(Category.NAME, SObjectLexer.WORD)
                .category(Category.TYPE, SObjectLexer.CLASS)
                .category(Category.NUMBER, SObjectLexer.INTEGER, SObjectLexer.FLOAT)
                .category(Category.COMMENT, SObjectLexer.COMMENT, SObjectLexer.UNCLOSED_COMMENT)
                .category(
                        Category.STRING,
                        SObjectLexer.STRING,
                        SObjectLexer.QUOTE,
                        SObjectLexer.TEXT,
                        SObjectLexer.END_QUOTE,
                        SObjectLexer.BASE64_DATA,
                        SObjectLexer.TEXT_DATA)
                .category(
                        Category.VARIABLE,
                        SObjectLexer.VARIABLE,
                        SObjectLexer.QUOTED_START,
                        SObjectLexer.QUOTED_END,
                        SObjectLexer.GROUPED_START,
                        SObjectLexer.PAIR_START,
                        SObjectLexer.PAIR_END)
                .category(
                        Category.INVALID,
                        SObjectLexer.UNEXPECTED,
                        SObjectLexer.UNCLOSED,
                        SObjectLexer.UNCLOSED_DATA,
                        SObjectLexer.LONE_DOLLAR)
                .brackets(SObjectLexer.OPEN_BRACKET, SObjectLexer.CLOSE_BRACKET)
                .brackets(SObjectLexer.OPEN_PAREN, SObjectLexer.CLOSE_PAREN)
                .brackets(SObjectLexer.QUOTE, SObjectLexer.END_QUOTE)
                .brackets(SObjectLexer.QUOTED_START, SObjectLexer.QUOTED_END)
                .brackets(SObjectLexer.GROUPED_START, SObjectLexer.PAIR_END)
                .brackets(SObjectLexer.PAIR_START, SObjectLexer.PAIR_END)
                .nesting(
                        SObjectParser.RULE_array,
                        SObjectParser.RULE_group,
                        SObjectParser.RULE_binary,
                        SObjectParser.RULE_index,
                        SObjectParser.RULE_arguments,
                        SObjectParser.RULE_consequence,
                        SObjectParser.RULE_quotedReference,
                        SObjectParser.RULE_groupedReference,
                        SObjectParser.RULE_pair)
                .items(SObjectParser.RULE_element)
                .resumeAtLineStart()
                .check(SObjectLexer.UNCLOSED, Mistakes::unclosed)
                .check(SObjectLexer.UNCLOSED_COMMENT, Mistakes::unclosed)
                .check(SObjectLexer.UNCLOSED_DATA, Mistakes::unclosed)
                .check(SObjectLexer.LONE_DOLLAR, Mistakes::loneDollar)
                .check(SObjectLexer.UNEXPECTED, BadBytes::inToken)
                .advisor(Mistakes::advise)
                .acceptBadBytes();
    }
}
