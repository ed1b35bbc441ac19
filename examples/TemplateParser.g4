parser grammar TemplateParser;

options { tokenVocab = TemplateLexer; }

template : (TEXT | '{{' expr '}}')* EOF ;

expr
    : <assoc=right> expr '^' expr   # Power
    | left=expr '*' right=expr      # Product
    | left=expr '+' right=expr      # Sum
    | NAME                          # Variable
    | NUMBER                        # Constant
    ;
