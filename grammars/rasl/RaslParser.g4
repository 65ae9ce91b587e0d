/** RASL: the shape of a request or an answer, with the places where form data goes. */
parser grammar RaslParser;

options {
    tokenVocab = RaslLexer;
}

file
    : (header? block | items) EOF
    ;

/** Names the document type and the root element. */
header
    : (command=NAME ':')? doctype=NAME root=NAME
    ;

block
    : '{' items '}'
    ;

/** One separator may follow the last item. The lexer refuses two in a row. */
items
    : (item (separator item?)*)?
    ;

separator
    : ';'
    | ','
    ;

/** A value on its own is the text of the enclosing element. */
item
    : element
    | attribute
    | recursion
    | value
    ;

/** With square brackets, the element is there once for each entry of a list. */
element
    : NAME (repeated='[' ']')? block
    ;

/** A bare word is a variable if it starts with a letter or an underscore and has a dot. */
attribute
    : name=NAME sign=('=' | ':') (value | word=(NAME | WORD))
    ;

/** The enclosing repeated element of that name again, which makes a tree. */
recursion
    : '^' NAME '[' ']'
    ;

/** A constant, a part to ignore, or a variable. */
value
    : STRING
    | '?'
    | OPEN_VARIABLE ('?' | variable) '}'
    ;

/** After the colon comes a default, or a question mark if the value is optional. */
variable
    : PATH (':' fallback=(TEXT | STRING | '?')?)?
    ;
