/* After ID the parser always takes `short`, so no input leads to the conflict on PLUS. */
%token ID SEMI NUM PLUS EOF
%start main
%type <unit> main
%%
main: short SEMI EOF { } | long SEMI e EOF { };
short: ID { };
long: ID { };
e: NUM { } | e PLUS e { };
