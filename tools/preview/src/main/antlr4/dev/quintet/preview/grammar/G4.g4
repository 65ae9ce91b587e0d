/** ANTLR 4 grammars without actions, which is how every notation's are written. */
grammar G4;

file
    : ('lexer' | 'parser')? 'grammar' NAME ';' (settings | imports | lexerMode | definition)* EOF
    ;

settings
    : SETTINGS (~'}')* '}'
    ;

imports
    : 'import' NAME (',' NAME)* ';'
    ;

lexerMode
    : 'mode' NAME ';'
    ;

definition
    : isFragment='fragment'? NAME settings? ':' alternatives ';'
    ;

alternatives
    : alternative ('|' alternative)*
    ;

alternative
    : element* ('->' command (',' command)*)? ('#' NAME)?
    ;

command
    : (NAME | 'mode') ('(' (NAME | NUMBER) ')')?
    ;

/** A second question mark makes a repetition lazy, which a diagram does not show. */
element
    : (NAME ('=' | '+='))? atom (repetition=('?' | '*' | '+') '?'?)?
    ;

atom
    : NAME                  # reference
    | LITERAL               # literal
    | LITERAL '..' LITERAL  # set
    | CHARACTERS            # set
    | '~' atom              # complement
    | '.'                   # wildcard
    | '(' alternatives ')'  # group
    ;

SETTINGS        : ('options' | 'tokens' | 'channels') [ \t\r\n]* '{';
NAME            : [\p{L}] [\p{L}\p{Nd}_]*;
NUMBER          : [0-9]+;
LITERAL         : '\'' (~['\\] | '\\' .)* '\'';
CHARACTERS      : '[' (~[\]\\] | '\\' .)* ']';
COMMENT         : ('/*' .*? '*/' | '//' ~[\r\n]*) -> channel(HIDDEN);
ELEMENT_OPTIONS : '<' ~'>'* '>' -> skip;
WHITESPACE      : [ \t\r\n\f]+ -> skip;
STRAY           : .;
