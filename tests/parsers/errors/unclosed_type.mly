%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%token <int list MANY
%%
sum: NUMBER PLUS NUMBER { $1 + $3 }
