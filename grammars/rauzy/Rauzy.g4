/**
 * Rauzy: models of systems, and their class libraries, written in JSON (RFC 8259).
 *
 * Members come in any order and unknown ones may hold anything, so what `nature`, `objects` and the
 * others must hold is checked after parsing, where a mistake can be named in Rauzy's terms.
 */
grammar Rauzy;

/** A model or a library. */
file
    : value EOF
    ;

value
    : object
    | array
    | STRING
    | NUMBER
    | 'true'
    | 'false'
    | 'null'
    ;

/** A Rauzy object, relation or library, or a table of named ones. */
object
    : '{' (member (',' member)*)? '}'
    ;

member
    : STRING ':' value
    ;

/** The ends of a relation. */
array
    : '[' (element (',' element)*)? ']'
    ;

/** A rule of its own, so that parsing can go on at the next element after a mistake. */
element
    : value
    ;

OPEN_BRACE    : '{';
CLOSE_BRACE   : '}';
OPEN_BRACKET  : '[';
CLOSE_BRACKET : ']';
COLON         : ':';
COMMA         : ',';
TRUE          : 'true';
FALSE         : 'false';
NULL          : 'null';

STRING : '"' (~["\\\u0000-\u001F] | ESCAPE)* '"';
NUMBER : '-'? ('0' | [1-9] [0-9]*) ('.' [0-9]+)? ([eE] [+\-]? [0-9]+)?;
SPACE  : [ \t\r\n]+ -> skip;

fragment ESCAPE : '\\' (["\\/bfnrt] | 'u' HEX HEX HEX HEX);
fragment HEX    : [0-9a-fA-F];

// The rest is never legal. Each is a likely mistake, read whole so that it gets a message of its own.

/** A string with an unknown escape or a raw control character. */
BAD_STRING      : '"' LOOSE* '"';
UNCLOSED_STRING : '"' LOOSE* '\\'?;
SINGLE_QUOTED   : '\'' ~['\r\n]* '\'';
COMMENT         : (('//' | '#') ~[\r\n]* | '/*' .*? ('*/' | EOF)) -> channel(HIDDEN);

/** A key without quotes, `True`, `None`, `NaN`, or a number such as `01` or `.5`. */
WORD            : [a-zA-Z0-9_+\-.]+;
UNEXPECTED      : .;

fragment LOOSE : ~["\\\r\n] | '\\' ~[\r\n];
