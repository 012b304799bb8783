%token NUM QUESTION COLON EOF
%right QUESTION
%start main
%type <unit> main
%%
main: e EOF { };
e:
  | NUM { }
  | e QUESTION e COLON e { };
