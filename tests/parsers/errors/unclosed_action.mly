%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%%
sum: NUMBER { {n = $1 }
  | PLUS { 0 }
