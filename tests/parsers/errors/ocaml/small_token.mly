%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%token minus
%%
sum: NUMBER PLUS NUMBER { $1 + $3 }
  | minus NUMBER { - $2 }
