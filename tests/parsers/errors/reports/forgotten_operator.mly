%token NUM PLUS TIMES POWER EOF
%left PLUS
%left TIMES
%start main
%type <unit> main
%%
main: e EOF { };
e:
  | NUM { }
  | e PLUS e { }
  | e TIMES e { }
  | e POWER e { };
