// Rado describes a game for randomizers and trackers: its places, what can be done there, and what that needs.
// Line ends mean nothing, and no `;` is ever needed.
parser grammar RadoParser;

options { tokenVocab = RadoLexer; }

file : statement* EOF;

// An expression on its own, as in `quintet rado eval` and the values of a model.
phrase : expr EOF;

// ---- Statements

statement : (tags? (declaration | conditional) | change | property | exclusion) ';'?;

block : '{' statement* '}';

// `not` is for the tags of conditionals only.
tags : '#[' tag (',' tag)* ','? ']';
tag  : 'not'? path;

exclusion : 'exclusive' tag (',' tag)* ','?;

conditional : 'if' expr block ('else' (block | elseIf))?;
elseIf      : tags? conditional;

declaration
    : ('module' | 'region') name (block | ':' STRING)              # scopeDeclaration
    | 'node' name block?                                           # nodeDeclaration
    | 'var' name ':' type block?                                   # varDeclaration
    | 'fn' name parameters? ('->' type)? '=' expr                  # fnDeclaration
    | 'action' name body                                           # actionDeclaration
    | 'trigger' name event = ('action' | 'enter' | 'exit') body    # triggerDeclaration
    | 'enum' name '{' (value ','?)* '}'                            # enumDeclaration
    | 'template' name parameters? ':' ('region' | 'node') block    # templateDeclaration
    | 'instance' name ':' path ('(' expr (',' expr)* ','? ')')?    # instanceDeclaration
    ;

// The path has one name, except after `replace`. The string is the name for people.
name  : path STRING?;
value : IDENT STRING?;

parameters : '(' parameter (',' parameter)* ','? ')';
parameter  : IDENT (':' type)?;

// Between braces there is exactly one perform.
body     : perform | '{' bodyPart* '}';
bodyPart : (perform | property) ';'?;

property
    : 'start' | 'config' | 'random'
    | ('default' | 'fix') expr
    | ('disallow' | 'noinherit' | 'ignore' | 'before' | 'after') path
    ;

// ---- Overrides

change
    : 'replace' (tags? declaration | property | perform)
    | 'modify' (kind path block | 'enum' path enumBlock)
    | 'delete' ((kind | 'enum') path | property | 'default' | 'fix')
    ;

kind : 'module' | 'region' | 'node' | 'var' | 'fn' | 'action' | 'trigger' | 'template' | 'instance';

// In `modify enum`, a bare name adds a value and `delete NAME` removes one.
enumBlock       : '{' enumChange* '}';
enumChange      : (value | 'delete' IDENT | tags? (enumConditional | declaration) | change | property) (',' | ';')?;
enumConditional : 'if' expr enumBlock ('else' (enumBlock | enumElseIf))?;
enumElseIf      : tags? enumConditional;

// ---- Types and paths

type
    : 'int' | 'num' | 'bool' | 'action' | 'node' | '!' | path
    | '[' type ']'
    | '&' type
    | '(' type (',' type)+ ','? ')'
    | 'fn' '(' type (',' type)* ','? ')' '->' type
    ;

path : ('outer' '.')? IDENT ('.' IDENT)*;

// ---- Actions

perform : ('do' | 'sub') (steps | expr);
steps   : '{' step* '}';
step    : (perform | 'require' expr | 'set' path '=' expr | 'link' path | 'victory' | 'failure' | panic) ';'?;
panic   : 'panic' '(' (STRING (',' expr)* ','?)? ')';

// ---- Expressions, loosest first
// Mixing `and` with `or` or `%` with `*`, and chaining comparisons, parse here so that the reader can explain them.

expr       : open | logic;
logic      : comparison (operators += ('and' | 'or') (comparison | open))*;
comparison : sum (operators += ('==' | '!=' | '<' | '<=' | '>' | '>=') (sum | open))*;
sum        : product (operators += ('+' | '-') (product | open))*;
product    : operand (operators += ('*' | '/' | '%') (operand | open))*;
operand    : ('not' | '-') (operand | open) | primary suffix*;

// These reach as far right as they can, and an `else` belongs to the nearest `if`. They are no operands, so that a
// long chain of `else if` leaves no operators to be considered at each of its levels.
open : 'if' expr 'then' expr ('else' expr)? | perform;

suffix : '(' (expr (',' expr)* ','?)? ')' | '.' NUMBER;

primary
    : NUMBER | 'true' | 'false'
    | '&'? path
    | '(' expr ((',' expr)+ ','?)? ')'
    | '[' (expr (',' expr)* ','?)? ']'
    | 'match' expr '{' (arm (',' arm)* ','?)? '}'
    | panic
    ;

arm : (path ('|' path)* | '_') '=>' expr;
