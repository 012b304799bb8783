%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%%
sum: term PLUS trem { $1 + $3 }
term: NUMBER { $1 }
