// The words and signs of Rado. A lexer of its own, because nesting comments need modes.
lexer grammar RadoLexer;

// Every keyword is reserved. Declarations:
MODULE   : 'module';
REGION   : 'region';
NODE     : 'node';
VAR      : 'var';
FN       : 'fn';
ACTION   : 'action';
TRIGGER  : 'trigger';
ENUM     : 'enum';
TEMPLATE : 'template';
INSTANCE : 'instance';
ENTER    : 'enter';
EXIT     : 'exit';

// Conditions and overrides
IF        : 'if';
THEN      : 'then';
ELSE      : 'else';
MATCH     : 'match';
EXCLUSIVE : 'exclusive';
REPLACE   : 'replace';
MODIFY    : 'modify';
DELETE    : 'delete';
OUTER     : 'outer';

// Properties
START     : 'start';
CONFIG    : 'config';
RANDOM    : 'random';
DEFAULT   : 'default';
FIX       : 'fix';
DISALLOW  : 'disallow';
NOINHERIT : 'noinherit';
IGNORE    : 'ignore';
BEFORE    : 'before';
AFTER     : 'after';

// Steps
DO      : 'do';
SUB     : 'sub';
REQUIRE : 'require';
SET     : 'set';
LINK    : 'link';
VICTORY : 'victory';
FAILURE : 'failure';
PANIC   : 'panic';

// Types and logic
INT   : 'int';
NUM   : 'num';
BOOL  : 'bool';
TRUE  : 'true';
FALSE : 'false';
NOT   : 'not';
AND   : 'and';
OR    : 'or';

OPEN_BRACE    : '{';
CLOSE_BRACE   : '}';
OPEN_PAREN    : '(';
CLOSE_PAREN   : ')';
OPEN_BRACKET  : '[';
CLOSE_BRACKET : ']';
OPEN_TAGS     : '#[';
COMMA         : ',';
SEMICOLON     : ';';
COLON         : ':';
DOT           : '.';
ASSIGN        : '=';
RETURNS       : '->';
GIVES         : '=>';
AMPERSAND     : '&';
BAR           : '|';
BANG          : '!';
WILDCARD      : '_';
PLUS          : '+';
MINUS         : '-';
TIMES         : '*';
SLASH         : '/';
PERCENT       : '%';
EQUAL         : '==';
UNEQUAL       : '!=';
LESS          : '<';
AT_MOST       : '<=';
GREATER       : '>';
AT_LEAST      : '>=';

IDENT : [\p{XID_Start}_] [\p{XID_Continue}]*;

// Letters are taken too, so that 0x1F and 1_ are each one mistake. The reader allows digits with _ between them.
NUMBER : [0-9] [0-9a-zA-Z_]*;

// The reader checks the escapes: \" \\ \n \r \t.
STRING          : '"' STRING_PART* '"';
UNCLOSED_STRING : '"' STRING_PART* '\\'?;
fragment STRING_PART : ~["\\\r\n] | '\\' ~[\r\n];

LINE_COMMENT  : '//' ~[\r\n]* -> channel(HIDDEN);
COMMENT_START : '/*'          -> more, pushMode(IN_COMMENT);
SPACE         : [ \t\r\n\f]+  -> skip;

// Anything else reaches the parser, which says what it expected there.
STRAY : .;

// A comment is one token, however many others it holds.
mode IN_COMMENT;
INNER_START      : '/*'             -> more, pushMode(IN_INNER_COMMENT);
BLOCK_COMMENT    : '*/'             -> channel(HIDDEN), popMode;
COMMENT_TEXT     : (~[*/]+ | [*/])  -> more;
UNCLOSED_COMMENT : EOF              -> popMode;

mode IN_INNER_COMMENT;
DEEPER_START   : '/*'            -> more, pushMode(IN_INNER_COMMENT);
INNER_END      : '*/'            -> more, popMode;
INNER_TEXT     : (~[*/]+ | [*/]) -> more;
UNCLOSED_INNER : EOF             -> type(UNCLOSED_COMMENT), popMode;
