/** A sixth notation, as small as can show the driver and the harness at work. */
grammar Toy;

file      : statement* EOF;
statement : 'let' NAME '=' value ';' | 'let' NAME NAME '!' | block;
block     : '{' statement* '}';
value     : NAME | STRING | '(' value ')' | '[' (value (',' value)*)? ']';

LET       : 'let';
SEMICOLON : ';';
LBRACE    : '{';
RBRACE    : '}';
LPAREN    : '(';
RPAREN    : ')';
LBRACKET  : '[';
RBRACKET  : ']';
NAME      : [a-z\u03B1-\u03C9\u{10428}]+;
STRING    : '"' ~["\r\n]* '"';
UNCLOSED  : '"' ~["\r\n]*;
COMMENT   : '#' ~[\r\n]* -> channel(HIDDEN);
SPACE     : [ \t\r\n]+ -> skip;
OTHER     : .;
