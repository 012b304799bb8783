/* A token numbered 0 marks the end of the input, so it has a use in no rule. */
%token WORD END 0 SPARE
%start words
%type <unit> words
%%
words: WORD { } | words WORD { };
