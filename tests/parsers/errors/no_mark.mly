%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
sum: NUMBER PLUS NUMBER { $1 + $3 }
