grammar Pl0;

start : block '.' EOF ;
block : ('const' constant (',' constant)* ';')? ('var' IDENT (',' IDENT)* ';')? ('procedure' IDENT ';' block ';')* statement ;
constant : IDENT '=' NUMBER ;
statement
    : (IDENT ':=' expression | 'call' IDENT | 'read' IDENT | 'write' expression | 'begin' statement (';' statement)* 'end'
    | 'if' condition 'then' statement | 'while' condition 'do' statement)?
    ;
condition : 'odd' expression | expression ('=' | '<>' | '<' | '<=' | '>' | '>=') expression ;
expression : ('+' | '-')? term (('+' | '-') term)* ;
term : factor (('*' | '/') factor)* ;
factor : IDENT | NUMBER | '(' expression ')' ;

IDENT : [A-Za-z] [A-Za-z0-9]* ;
NUMBER : [0-9]+ ;
BLANK : ([ \t\r\n]+ | '{' ~'}'* '}') -> skip ;
