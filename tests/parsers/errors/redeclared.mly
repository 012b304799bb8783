%token <float> NUMBER
%token <int> error
%left PLUS
%right PLUS
%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%%
sum: sum PLUS sum %prec sum %prec PLUS { $1 + $3 }
  | NUMBER %prec sum { $1 }
