/* From tokens to a phrase. This file is the module `parser`, interface and all. */

%{
#open "syntax";;

(* Gives a form the place of the rule that is being reduced. *)
let located form = {form = form; place = {start = symbol_start (); stop = symbol_end ()}};;
%}

%token <int> NUMBER
%token <string> NAME
%token LET BE IN IF THEN ELSE FI CODE LAMBDA DOT OPEN CLOSE SEMICOLON EOF

%start phrase
%type <syntax.phrase> phrase

%%

/* Nothing can follow the semicolon, so the parser answers without waiting for another token. */
phrase:
  | LET NAME BE expression SEMICOLON        { Define ($2, $4) }
  | expression SEMICOLON                    { Define ("it", $1) }
  | CODE expression SEMICOLON               { Show_code $2 }
  | EOF                                     { End_of_input }

/* A nonterminal for each level, loosest first, leaves no conflict to settle by precedence. */
expression:
  | LAMBDA NAME DOT expression              { located (Function ($2, $4)) }
  | LET NAME BE expression IN expression    { located (Let ($2, $4, $6)) }
  | application                             { $1 }

application:
  | application atom                        { located (Application ($1, $2)) }
  | atom                                    { $1 }

atom:
  | NUMBER                                  { located (Integer $1) }
  | NAME                                    { located (Name $1) }
  | OPEN expression CLOSE                   { located $2.form }
  | IF expression THEN expression ELSE expression FI
                                            { located (If ($2, $4, $6)) }
