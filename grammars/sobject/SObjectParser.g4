// The structure of Simple Objects text. One token of lookahead decides everything.
//
// Three things are left to the reader of the tree: a keyword is a string where it is a key, a selector, an id or the
// name before a call; the elements of an array may not touch; and a reference's brackets must be of one kind.
parser grammar SObjectParser;

options { tokenVocab = SObjectLexer; }

// A whole text in the general or the selection context.
file : object EOF;

// A whole text in the array context. The lexer starts in IN_ARRAY.
arrayFile : elements EOF;

// A whole text in the expression context. The lexer starts as it would after `(`.
expressionFile : expression EOF;

// A whole text in the string context. The lexer starts in BARE_STRING.
stringFile : part* EOF;

// ---- Objects

object
    : CLASS? (KEYWORD | WORD | INTEGER | FLOAT | STRING | VARIABLE | template | reference | array | group | binary)
    ;

array : OPEN_BRACKET elements CLOSE_BRACKET;

elements : element*;

// A value, or a key and its value.
element : object ((COLON | EQUALS) object)?;

group : OPEN_PAREN expression CLOSE_PAREN;

// An id and its data, in base 64 or as text.
binary
    : BASE64_START object BASE64_DATA
    | TEXT_DATA_START object TEXT_DATA
    ;

// ---- Strings and references

// A double-quoted string with references in it.
template : QUOTE part* END_QUOTE;

part : TEXT | VARIABLE | LONE_DOLLAR | reference;

// A reference in brackets, whose name may hold other references.
reference : quotedReference | groupedReference;

quotedReference : QUOTED_START part* QUOTED_END;

// The brackets are part of the name.
groupedReference : GROUPED_START (part | pair)* PAIR_END;

pair : PAIR_START (part | pair)* PAIR_END;

// ---- Expressions

// The operators nest by the precedence that `infix` lists. A rule for each level would accept the same texts, and take
// three times the stack for each pair of parentheses.
expression : operand (infix operand)*;

// From the tightest to the loosest. All nest to the left, even `?:`. After the right operand of a comparison, `+-`
// brings in the fuzz. Anywhere else it is a plus and a negation.
infix
    : ('*' | '/' | MODULO | '~')
    | ('+' | '-' | '+-')
    | COMPARE
    | '&&'
    | '||'
    | ','
    | consequence
    ;

consequence : '?' expression COLON;

// Suffixes bind tighter than prefixes, and those tighter than any infix.
operand : prefix* object suffix*;

// `!`, `+` or `-`.
prefix : PREFIX;

suffix : '.' object | index | arguments;

index : OPEN_BRACKET elements CLOSE_BRACKET;

arguments : OPEN_PAREN elements CLOSE_PAREN;
