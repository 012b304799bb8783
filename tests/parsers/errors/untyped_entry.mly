%token <int> NUMBER
%token PLUS
%start sum
%%
sum: NUMBER PLUS NUMBER { $1 + $3 }
