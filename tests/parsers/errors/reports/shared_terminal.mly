/* RPAREN ends another rule too, so the remedy names the rules instead. */
%token IF WHILE LPAREN RPAREN ELSE ID EOF
%start program
%type <unit> program
%%
program: s EOF { };
s:
  | ID LPAREN RPAREN { }
  | IF LPAREN ID RPAREN s { }
  | IF LPAREN ID RPAREN s ELSE s { }
  | WHILE LPAREN ID RPAREN s { }
  | WHILE LPAREN ID RPAREN s ELSE s { };
