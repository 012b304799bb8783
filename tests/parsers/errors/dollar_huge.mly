%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%%
sum: { $99999999999999999999999 }
