%token <int> NUMBER
%token PLUS
%start sum
%type <int> sum
%%
sum: NUMBER { failwith "one }
  | PLUS { failwith "two" }
