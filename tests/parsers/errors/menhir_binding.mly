%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%%
sum: a = NUMBER { a }
