%token <int> NUMBER
%token PLUS
%%
sum: NUMBER PLUS NUMBER { $1 + $3 }
