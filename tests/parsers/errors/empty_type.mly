%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%token < > MANY
%%
sum: NUMBER PLUS NUMBER { $1 + $3 }
