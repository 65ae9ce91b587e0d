/** SiteRiter SDL: rules that expand, by seeded random choices, into a page. */
grammar Sdl;

file
    : definition+ EOF
    ;

/** A leading colon makes a secondary start. Rules with one selector make matching choices. */
definition
    : secondary=':'? name=NAME (':' selector=NAME)? '=' sequence ('|' sequence)* ';'
    ;

/** It may be empty. */
sequence
    : term*
    ;

/** A name expands to its rule, or without one to itself and a question mark. */
term
    : NAME
    | LITERAL
    ;

COLON     : ':';
EQUALS    : '=';
BAR       : '|';
SEMICOLON : ';';

/** There are no escapes, and a literal may span lines. */
LITERAL
    : '"' ~'"'* '"'
    | '\'' ~'\''* '\''
    ;

UNCLOSED_LITERAL
    : '"' ~'"'*
    | '\'' ~'\''*
    ;

/** Exactly the characters of Java's Character.isWhitespace. */
WHITESPACE
    : [\t-\r\u001C- \u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+ -> skip
    ;

/** Any run of other characters. That it is a Java identifier is judged afterwards. */
NAME
    : ~[:=|;"'\t-\r\u001C- \u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+
    ;
