%token ID NUM SEMI
%start main
%type <unit> main
%%
main: operand SEMI { };
operand: variable { } | constant { } | NUM { };
variable: ID { };
constant: ID { };
