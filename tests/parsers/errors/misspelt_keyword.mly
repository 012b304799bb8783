%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%nonasoc PLUS
%%
sum: NUMBER PLUS NUMBER { $1 + $3 }
