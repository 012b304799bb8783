%token ID COLON EQUAL NUM
%start line
%type <unit> line
%%
line:
  | label ID EQUAL NUM { };
label:
  | { }
  | ID COLON { };
