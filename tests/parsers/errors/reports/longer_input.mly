/* The empty `marks` loses to the shift of BANG, so `BANG ID` does not lead to the second conflict. */
%token BANG ID SEMI
%start main
%type <unit> main
%%
main: marks BANG name SEMI { };
marks: { } | BANG { };
name: first { } | second { };
first: ID { };
second: ID { };
