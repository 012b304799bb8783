%token LBRACE RBRACE DECL STMT
%start block
%type <unit> block
%%
block:
  | LBRACE { () } STMT DECL RBRACE { () }
  | LBRACE STMT RBRACE { () };
