%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
(* the rules *)
%%
sum: NUMBER PLUS NUMBER { $1 + $3 }
