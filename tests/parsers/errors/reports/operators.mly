%token NUM PLUS MINUS TIMES LPAREN RPAREN EOF
%start main
%type <unit> main
%%
main: e EOF { };
e:
  | NUM { }
  | LPAREN e RPAREN { }
  | e PLUS e { }
  | e MINUS e { }
  | e TIMES e { };
