#!/usr/bin/env bash
# A ZINC parser prints its steps while set_trace says so, even those that it has learnt to skip.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cat >p.mly <<'END'
%token A B
%start s
%type <unit> s
%%
s: t A { } ;
t: u { $1 };
u: v { $1 };
v: A { } | B A { };
%%
let run token = try s (fun _ -> token) (lexing.create_lexer_string "") with Parse_error -> ();;
run A;;
if set_trace true then exit 3;;
run A; run B;;
if not (set_trace false) then exit 3;;
run A;;
END
zinc run p.mly 2>trace
prints 'read a token,shift A,reduce by rule 4,reduce by rule 3,reduce by rule 2,'\
'read a token,shift A,reduce by rule 1,accept,read a token,shift B,read a token,syntax error at B' \
  paste -sd, <(sed -E 's/^State [0-9]+: //; s/ to state [0-9]+$//' trace)
