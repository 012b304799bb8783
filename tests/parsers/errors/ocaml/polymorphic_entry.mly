%token <int> NUMBER
%token PLUS
%start sum
%type <'a list> sum
%%
sum: NUMBER PLUS { [] }
