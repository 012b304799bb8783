%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%%
sum: %empty { 0 }
