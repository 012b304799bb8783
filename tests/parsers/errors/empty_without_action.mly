%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%%
sum:
  | NUMBER { $1 }
  |
