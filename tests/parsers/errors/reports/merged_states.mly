%token A B C D E
%start s
%type <unit> s
%%
s: A x C { } | A y D { } | B y C { } | B x D { };
x: E { };
y: E { };
