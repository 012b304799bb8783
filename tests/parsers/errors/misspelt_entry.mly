%token <int> NUMBER
%token PLUS
%start summ
%type <int> sum
%%
sum: NUMBER PLUS NUMBER { $1 + $3 }
