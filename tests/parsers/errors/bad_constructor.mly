%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%token A.B if
%%
sum: NUMBER PLUS NUMBER { $1 + $3 }
  | A.B if { 0 }
