%token A B
%start one other
%type <unit> one other
%%
one: A B { };
other: B { } | again { };
again: other { };
