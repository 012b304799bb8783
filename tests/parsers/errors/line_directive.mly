%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
# 40 "sum.in"
%%
sum: NUMBER { $2 }
