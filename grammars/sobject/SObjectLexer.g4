// The tokens of Simple Objects text.
//
// What a character means depends on where it stands: `-2` is a number in `[1 -2]` and a subtraction in `(1 -2)`, and
// `%` opens a binary object or takes a remainder. The modes keep track. The default mode is the general context.
lexer grammar SObjectLexer;

tokens { TEXT, END_QUOTE, PAIR_START, PAIR_END }

// ---- The general context: one object.

SPACE            : Space -> skip;
COMMENT          : Comment -> channel(HIDDEN);
UNCLOSED_COMMENT : OpenComment;
CLASS            : OpenClass '}';
KEYWORD          : Keyword;
WORD             : Word;
INTEGER          : Integer;
FLOAT            : Float;
STRING           : String;
VARIABLE         : Variable;
QUOTE            : '"' -> pushMode(IN_STRING);
QUOTED_START     : '$<<' -> pushMode(IN_QUOTED_REFERENCE);
GROUPED_START    : '$' Opener -> pushMode(IN_GROUPED_REFERENCE);
OPEN_BRACKET     : '[' -> pushMode(IN_ARRAY), pushMode(IN_ARRAY);
OPEN_PAREN       : '(' -> pushMode(AFTER_OPERAND), pushMode(OPERAND_DUE);
BASE64_START     : '%' -> pushMode(AFTER_BASE64_ID), pushMode(OPERAND_DUE);
TEXT_DATA_START  : '%%' -> pushMode(AFTER_TEXT_ID), pushMode(OPERAND_DUE);
CLOSE_BRACKET    : ']';
CLOSE_PAREN      : ')';
COLON            : ':';
EQUALS           : '=';

// These are never legal. They are tokens so that each gets a message of its own.
UNCLOSED         : OpenClass | OpenString;
LONE_DOLLAR      : '$';
UNEXPECTED       : '-'+ | .;

// ---- The array context: between the brackets of an array, an index or a call. Commas are white space.
// A square bracket enters and leaves this mode twice, so that a stray `)` does not spoil the rest of its array.
mode IN_ARRAY;

ARRAY_SPACE            : (Space | ',') -> skip;
ARRAY_COMMENT          : Comment -> type(COMMENT), channel(HIDDEN);
ARRAY_UNCLOSED_COMMENT : OpenComment -> type(UNCLOSED_COMMENT);
ARRAY_CLASS            : OpenClass '}' -> type(CLASS);
ARRAY_KEYWORD          : Keyword -> type(KEYWORD);
ARRAY_WORD             : Word -> type(WORD);
ARRAY_INTEGER          : Integer -> type(INTEGER);
ARRAY_FLOAT            : Float -> type(FLOAT);
ARRAY_STRING           : String -> type(STRING);
ARRAY_VARIABLE         : Variable -> type(VARIABLE);
ARRAY_QUOTE            : '"' -> type(QUOTE), pushMode(IN_STRING);
ARRAY_QUOTED_START     : '$<<' -> type(QUOTED_START), pushMode(IN_QUOTED_REFERENCE);
ARRAY_GROUPED_START    : '$' Opener -> type(GROUPED_START), pushMode(IN_GROUPED_REFERENCE);
ARRAY_OPEN_BRACKET     : '[' -> type(OPEN_BRACKET), pushMode(IN_ARRAY), pushMode(IN_ARRAY);
ARRAY_OPEN_PAREN       : '(' -> type(OPEN_PAREN), pushMode(AFTER_OPERAND), pushMode(OPERAND_DUE);
ARRAY_BASE64_START     : '%' -> type(BASE64_START), pushMode(AFTER_BASE64_ID), pushMode(OPERAND_DUE);
ARRAY_TEXT_DATA_START  : '%%' -> type(TEXT_DATA_START), pushMode(AFTER_TEXT_ID), pushMode(OPERAND_DUE);
ARRAY_CLOSE_BRACKET    : ']' -> type(CLOSE_BRACKET), popMode, popMode;
ARRAY_CLOSE_PAREN      : ')' -> type(CLOSE_PAREN), popMode;
ARRAY_COLON            : ':' -> type(COLON);
ARRAY_EQUALS           : '=' -> type(EQUALS);
ARRAY_UNCLOSED         : (OpenClass | OpenString) -> type(UNCLOSED);
ARRAY_LONE_DOLLAR      : '$' -> type(LONE_DOLLAR);
ARRAY_UNEXPECTED       : ('-'+ | .) -> type(UNEXPECTED);

// ---- Where one object is due, as an operand or as a binary object's id. The object ends this mode.
mode OPERAND_DUE;

OPERAND_SPACE            : Space -> skip;
OPERAND_COMMENT          : Comment -> type(COMMENT), channel(HIDDEN);
OPERAND_UNCLOSED_COMMENT : OpenComment -> type(UNCLOSED_COMMENT);
PREFIX                   : [!+] | '-'+;
OPERAND_CLASS            : OpenClass '}' -> type(CLASS);
OPERAND_KEYWORD          : Keyword -> type(KEYWORD), popMode;
OPERAND_WORD             : Word -> type(WORD), popMode;
OPERAND_INTEGER          : Integer -> type(INTEGER), popMode;
OPERAND_FLOAT            : Float -> type(FLOAT), popMode;
OPERAND_STRING           : String -> type(STRING), popMode;
OPERAND_VARIABLE         : Variable -> type(VARIABLE), popMode;
OPERAND_QUOTE            : '"' -> type(QUOTE), mode(IN_STRING);
OPERAND_QUOTED_START     : '$<<' -> type(QUOTED_START), mode(IN_QUOTED_REFERENCE);
OPERAND_GROUPED_START    : '$' Opener -> type(GROUPED_START), mode(IN_GROUPED_REFERENCE);
OPERAND_OPEN_BRACKET     : '[' -> type(OPEN_BRACKET), mode(IN_ARRAY), pushMode(IN_ARRAY);
OPERAND_OPEN_PAREN       : '(' -> type(OPEN_PAREN), mode(AFTER_OPERAND), pushMode(OPERAND_DUE);
OPERAND_BASE64_START     : '%' -> type(BASE64_START), mode(AFTER_BASE64_ID), pushMode(OPERAND_DUE);
OPERAND_TEXT_DATA_START  : '%%' -> type(TEXT_DATA_START), mode(AFTER_TEXT_ID), pushMode(OPERAND_DUE);
OPERAND_CLOSE_BRACKET    : ']' -> type(CLOSE_BRACKET), popMode, popMode;
OPERAND_CLOSE_PAREN      : ')' -> type(CLOSE_PAREN), popMode, popMode;
OPERAND_UNCLOSED         : (OpenClass | OpenString) -> type(UNCLOSED), popMode;
OPERAND_LONE_DOLLAR      : '$' -> type(LONE_DOLLAR), popMode;
OPERAND_UNEXPECTED       : . -> type(UNEXPECTED);

// ---- The expression context: whatever follows an operand is an operator.
mode AFTER_OPERAND;

OPERATOR_SPACE            : Space -> skip;
OPERATOR_COMMENT          : Comment -> type(COMMENT), channel(HIDDEN);
OPERATOR_UNCLOSED_COMMENT : OpenComment -> type(UNCLOSED_COMMENT);
DOT                       : '.' -> pushMode(OPERAND_DUE);
TIMES                     : '*' -> pushMode(OPERAND_DUE);
DIVIDE                    : '/' -> pushMode(OPERAND_DUE);
MODULO                    : '%' -> pushMode(OPERAND_DUE);
CONCAT                    : '~' -> pushMode(OPERAND_DUE);
PLUS                      : '+' -> pushMode(OPERAND_DUE);
MINUS                     : '-' -> pushMode(OPERAND_DUE);
PLUS_MINUS                : '+-' -> pushMode(OPERAND_DUE);
COMPARE                   : ([<>] '='? | [=!] '=') -> pushMode(OPERAND_DUE);
AND                       : '&&' -> pushMode(OPERAND_DUE);
OR                        : '||' -> pushMode(OPERAND_DUE);
COMMA                     : ',' -> pushMode(OPERAND_DUE);
QUESTION                  : '?' -> pushMode(OPERAND_DUE);
OPERATOR_COLON            : ':' -> type(COLON), pushMode(OPERAND_DUE);
OPERATOR_OPEN_BRACKET     : '[' -> type(OPEN_BRACKET), pushMode(IN_ARRAY), pushMode(IN_ARRAY);
OPERATOR_OPEN_PAREN       : '(' -> type(OPEN_PAREN), pushMode(IN_ARRAY);
OPERATOR_CLOSE_BRACKET    : ']' -> type(CLOSE_BRACKET), popMode;
OPERATOR_CLOSE_PAREN      : ')' -> type(CLOSE_PAREN), popMode;
OPERATOR_UNEXPECTED       : (NameCharacter+ | String | .) -> type(UNEXPECTED);

// ---- The data of a binary object, from the colon after its id.
mode AFTER_BASE64_ID;

BASE64_SPACE      : Space -> skip;
BASE64_COMMENT    : Comment -> type(COMMENT), channel(HIDDEN);
BASE64_DATA       : ':' ~'%'* '%' -> popMode;
UNCLOSED_DATA     : ':' ~'%'* -> popMode;
BASE64_UNEXPECTED : . -> type(UNEXPECTED), popMode;

mode AFTER_TEXT_ID;

TEXT_DATA_SPACE      : Space -> skip;
TEXT_DATA_COMMENT    : Comment -> type(COMMENT), channel(HIDDEN);
TEXT_DATA            : ':' ('%'? ~'%')* ('%'? '\\x%')? '%%' -> popMode;
TEXT_DATA_UNCLOSED   : ':' ('%'? ~'%')* -> type(UNCLOSED_DATA), popMode;
TEXT_DATA_UNEXPECTED : . -> type(UNEXPECTED), popMode;

// ---- A double-quoted string that holds references. One without any is a single STRING.
mode IN_STRING;

STRING_TEXT          : (~["$\\] | Escape)+ -> type(TEXT);
STRING_VARIABLE      : Variable -> type(VARIABLE);
STRING_QUOTED_START  : '$<<' -> type(QUOTED_START), pushMode(IN_QUOTED_REFERENCE);
STRING_GROUPED_START : '$' Opener -> type(GROUPED_START), pushMode(IN_GROUPED_REFERENCE);
STRING_END           : '"' -> type(END_QUOTE), popMode;
STRING_LONE_DOLLAR   : '$' -> type(LONE_DOLLAR);
STRING_OTHER         : . -> type(TEXT);

// ---- The string context, when the text starts with no quote.
mode BARE_STRING;

BARE_TEXT          : (~[$\\] | Escape)+ -> type(TEXT);
BARE_VARIABLE      : Variable -> type(VARIABLE);
BARE_QUOTED_START  : '$<<' -> type(QUOTED_START), pushMode(IN_QUOTED_REFERENCE);
BARE_GROUPED_START : '$' Opener -> type(GROUPED_START), pushMode(IN_GROUPED_REFERENCE);
BARE_LONE_DOLLAR   : '$' -> type(LONE_DOLLAR);
BARE_OTHER         : . -> type(TEXT);

// ---- Between `$<<` and `>>`.
mode IN_QUOTED_REFERENCE;

// A backslash before the end is dropped, so `>\>>` ends a name with `>`. So does the escape in `\>>>`.
QUOTED_END           : ('\\' '>'?)? '>>' -> popMode;
QUOTED_TEXT          : ((~[>$\\] | '\\' ~'>')+ | '\\>') -> type(TEXT);
QUOTED_VARIABLE      : Variable -> type(VARIABLE);
QUOTED_QUOTED_START  : '$<<' -> type(QUOTED_START), pushMode(IN_QUOTED_REFERENCE);
QUOTED_GROUPED_START : '$' Opener -> type(GROUPED_START), pushMode(IN_GROUPED_REFERENCE);
QUOTED_LONE_DOLLAR   : '$' -> type(LONE_DOLLAR);
QUOTED_OTHER         : . -> type(TEXT);

// ---- Between the brackets of `$(`, `$[` or `${`. Brackets that are escaped, or in quotes on one line, do not count.
mode IN_GROUPED_REFERENCE;

GROUPED_TEXT          : (~[()[\]{}"'$\\] | Escape)+ -> type(TEXT);
GROUPED_QUOTATION     : ('"' ~["$\\\r\n]* '"' | '\'' ~['$\\\r\n]* '\'') -> type(TEXT);
GROUPED_VARIABLE      : Variable -> type(VARIABLE);
GROUPED_QUOTED_START  : '$<<' -> type(QUOTED_START), pushMode(IN_QUOTED_REFERENCE);
GROUPED_GROUPED_START : '$' Opener -> type(GROUPED_START), pushMode(IN_GROUPED_REFERENCE);
GROUPED_PAIR_START    : Opener -> type(PAIR_START), pushMode(IN_GROUPED_REFERENCE);
GROUPED_PAIR_END      : [)\]}] -> type(PAIR_END), popMode;
GROUPED_LONE_DOLLAR   : '$' -> type(LONE_DOLLAR);
GROUPED_OTHER         : . -> type(TEXT);

// ---- The spellings that the modes share.

fragment Space       : [ \t\r\n\f\u000B]+;
fragment Comment     : '#' ~[\r\n]* | OpenComment '*/';
fragment OpenComment : '/*' (~'*' | '*'+ ~[*/])* '*'*;
fragment OpenClass   : '{' (~[}\\] | Escape)*;
fragment OpenString  : '\'' (~['\\] | Escape)*;
fragment String      : OpenString '\'' | '"' (~["$\\] | Escape)* '"';
fragment Escape      : '\\' .;
fragment Opener      : [([{];
fragment Variable    : '$' NameCharacter+;

fragment Keyword
    : [nN] [iI] [lL] | [tT] [rR] [uU] [eE] | [fF] [aA] [lL] [sS] [eE] | [nN] [aA] [nN] | '-'? [iI] [nN] [fF]
    ;

fragment Word          : ('-'? [a-zA-Z_] | '-' '-'+ NameCharacter) (NameCharacter | '-')*;
fragment NameCharacter : [a-zA-Z0-9_];

// Numbers are C's, with a sign and without a suffix.
fragment Integer : '-'? (Digit+ | '0' [xX] Hex+);
fragment Float
    : '-'? (Digit+ '.' Digit* | '.' Digit+) ([eE] Exponent)?
    | '-'? Digit+ [eE] Exponent
    | '-'? '0' [xX] (Hex+ ('.' Hex*)? | '.' Hex+) [pP] Exponent
    ;
fragment Exponent : [+-]? Digit+;
fragment Digit    : [0-9];
fragment Hex      : [0-9a-fA-F];
