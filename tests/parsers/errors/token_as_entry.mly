%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%start PLUS
%%
sum: NUMBER PLUS NUMBER { $1 + $3 }
