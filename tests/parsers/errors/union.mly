%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%union { int n; }
%%
sum: NUMBER PLUS NUMBER { $1 + $3 }
