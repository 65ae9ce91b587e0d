/**
 * The tokens of RASL. A brace opens a block at the start of the file and after a name or a closing
 * square bracket, and a variable anywhere else. The default mode and ELSEWHERE differ only in that.
 */
lexer grammar RaslLexer;

OPEN      : '{' -> mode(ELSEWHERE);
CLOSE     : '}' -> mode(ELSEWHERE);
LBRACKET  : '[';
RBRACKET  : ']';
EQUALS    : '=' -> mode(ELSEWHERE);
COLON     : ':' -> mode(ELSEWHERE);
SEMICOLON : ';' -> mode(ELSEWHERE);
COMMA     : ',' -> mode(ELSEWHERE);
QUESTION  : '?' -> mode(ELSEWHERE);
CARET     : '^' -> mode(ELSEWHERE);

/** An XML name without a colon. */
NAME : NAME_START NAME_PART*;

/** A bare constant that is no name, such as 1.5 or -3. */
WORD : (NAME_PART | PATH_PART)+;

/** A backslash makes the next character literal. A string may span lines. */
STRING
    : ('"' IN_DOUBLE_QUOTES '"' | '\'' IN_SINGLE_QUOTES '\'') -> mode(ELSEWHERE)
    ;

UNCLOSED_STRING : ('"' IN_DOUBLE_QUOTES | '\'' IN_SINGLE_QUOTES) '\\'?;

/** Separators with no item between them, which no rule takes. */
SEPARATORS : [;,] (BLANK* [;,])+ -> mode(ELSEWHERE);

WHITESPACE : BLANK+ -> skip;
STRAY      : .;

fragment BLANK            : [ \t\r\n\f];
fragment IN_DOUBLE_QUOTES : (~["\\] | '\\' .)*;
fragment IN_SINGLE_QUOTES : (~['\\] | '\\' .)*;
fragment PATH_PART        : [\p{L}\p{M}\p{Nd}_];
fragment NAME_PART        : NAME_START | [\-.0-9\u00B7\u0300-\u036F\u203F\u2040];

/** As in XML 1.0, fifth edition, less the byte-order mark. */
fragment NAME_START
    : [A-Z_a-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D]
    | [\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFEFE\uFF00-\uFFFD]
    | [\u{10000}-\u{EFFFF}]
    ;

mode ELSEWHERE;

OPEN_VARIABLE     : OPEN            -> mode(VARIABLE);
E_CLOSE           : CLOSE           -> type(CLOSE);
E_LBRACKET        : LBRACKET        -> type(LBRACKET);
E_RBRACKET        : RBRACKET        -> type(RBRACKET), mode(DEFAULT_MODE);
E_EQUALS          : EQUALS          -> type(EQUALS);
E_COLON           : COLON           -> type(COLON);
E_SEMICOLON       : SEMICOLON       -> type(SEMICOLON);
E_COMMA           : COMMA           -> type(COMMA);
E_QUESTION        : QUESTION        -> type(QUESTION);
E_CARET           : CARET           -> type(CARET);
E_NAME            : NAME            -> type(NAME), mode(DEFAULT_MODE);
E_WORD            : WORD            -> type(WORD), mode(DEFAULT_MODE);
E_STRING          : STRING          -> type(STRING);
E_UNCLOSED_STRING : UNCLOSED_STRING -> type(UNCLOSED_STRING);
E_SEPARATORS      : SEPARATORS      -> type(SEPARATORS);
E_WHITESPACE      : WHITESPACE      -> skip;
E_STRAY           : .               -> type(STRAY);

mode VARIABLE;

/** The keys that lead to a value in the form data. */
PATH : PATH_PART+ ('.' PATH_PART+)*;

BROKEN_PATH  : (PATH_PART | [.\-])+;
V_QUESTION   : QUESTION   -> type(QUESTION);
V_COLON      : COLON      -> type(COLON), mode(FALLBACK);
V_CLOSE      : CLOSE      -> type(CLOSE), mode(ELSEWHERE);
V_WHITESPACE : WHITESPACE -> skip;

// The rest are mistakes. Leaving the mode keeps what follows them readable.
V_OPEN      : OPEN      -> type(OPEN_VARIABLE);
V_SEMICOLON : SEMICOLON -> type(SEMICOLON), mode(ELSEWHERE);
V_STRING    : STRING    -> type(STRING), mode(ELSEWHERE);
V_STRAY     : .         -> type(STRAY), mode(ELSEWHERE);

mode FALLBACK;

F_QUESTION   : QUESTION   -> type(QUESTION);
F_STRING     : STRING     -> type(STRING);
F_CLOSE      : CLOSE      -> type(CLOSE), mode(ELSEWHERE);
F_WHITESPACE : WHITESPACE -> skip;

/** Everything up to the closing brace, without the white space around it. */
TEXT : ~[} \t\r\n\f] (~'}'* ~[} \t\r\n\f])?;
