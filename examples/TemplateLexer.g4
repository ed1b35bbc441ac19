// Text with {{ expressions }} in it. Spaces count outside the braces, and not inside.
lexer grammar TemplateLexer;

REMARK : '{{!' .*? '}}' -> skip ;
OPEN   : '{{' -> pushMode(CODE) ;
TEXT   : ~'{'+ | '{' ;

mode CODE;

CLOSE  : '}}' -> popMode ;
PLUS   : '+' ;
TIMES  : '*' ;
POWER  : '^' ;
NAME   : LETTER (LETTER | DIGIT)* ;
NUMBER : DIGIT+ ;
SPACE  : [ \t\r\n]+ -> channel(HIDDEN) ;

fragment LETTER : [a-zA-Z_] ;
fragment DIGIT  : '0'..'9' ;
