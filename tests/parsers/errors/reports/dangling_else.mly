%token IF THEN ELSE ID EOF
%start program
%type <unit> program
%%
program: statement EOF { };
statement:
  | ID { }
  | IF ID THEN statement { }
  | IF ID THEN statement ELSE statement { };
