%token ID DOT
%nonassoc LOW
%nonassoc DOT
%start path
%type <unit> path
%%
path: prefix DOT ID { };
prefix: ID %prec LOW { } | ID DOT ID { };
