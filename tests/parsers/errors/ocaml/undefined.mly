%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%%
sum: NUMBER PULS NUMBER { $1 + $3 }
