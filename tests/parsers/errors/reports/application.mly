%token ID LPAREN RPAREN EOF
%start main
%type <unit> main
%%
main: e EOF { };
e:
  | atom { }
  | e e { };
atom:
  | ID { }
  | LPAREN e RPAREN { };
