#!/usr/bin/env bash
# A million nested brackets, and what grows exponentially: each works, or names a limit and a place.
# matching_large.sh has the exponential match, and typing_limits.sh has more types.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

# nest BEFORE OPEN MIDDLE CLOSE AFTER
nest() {
  printf '%s' "$1"
  repeat 1000000 "$2"
  printf '%s' "$3"
  repeat 1000000 "$4"
  printf '%s\n' "$5"
}

# refused PLACE TEXT COMMAND...: with a message that does not quote the whole line.
refused() {
  local status=0
  "${@:3}" 2>message >/dev/null || status=$?
  [[ $status == 1 && $(head -n 1 message) == "$1"*": error: "* && $(wc -c <message) -lt 1000 ]]
  holds message "$2"
}

while IFS=@ read -r before open middle close; do
  nest "$before" "$open" "$middle" "$close" ';;' >deep.ml
  refused deep.ml:1: 'brackets are nested more than 10000 deep' zinc run deep.ml
done <<'END'
let x = @(@1@)
let x = @(@1@
let x = @[@1@]
let x = @[|@1@|]
let x = @{a=@1@}
let x = @begin @1@ end
let f @(@x@)
type t == @(@int@)
END
says 'brackets are nested more than 10000 deep' zinc repl <deep.ml
nest '' '(' 1 ')' '' >term.ml
refused term.ml:1: 'more than 10000 deep' zinc machine zam term.ml
nest 'let x = ' '1::' '[]' '' ';;' >chain.ml
refused chain.ml:1: 'constructs are nested more than 500000 deep' zinc run chain.ml

nest '' '(*' '' '*)' 'print_int 1;;' >comment.ml
prints 1 zinc run comment.ml
put deepest.ml "print_int $(repeat 10000 '(')1$(repeat 10000 ')');;"
prints 1 zinc run deepest.ml
nest 'rule t = parse ' '(' "'a'" ')' ' { 1 } | _ | eof { 0 }' >deep.mll
zinc lex --werror deep.mll -o lexer.ml
put main.ml 'print_int (lexer.t (lexing.create_lexer_string "a"));;'
prints 1 zinc run main.ml

{
  echo 'let f0 x = (x, x);;'
  for i in {1..30}; do echo "let f$i x = f$((i - 1)) (f$((i - 1)) x);;"; done
} >type.ml
refused type.ml:6: limit zinc run type.ml

put states.mll "rule t = parse ['a' 'b']* 'a' $(repeat 40 "['a' 'b'] ") { 1 }"
refused states.mll:1: 'more than 200000 states' zinc lex states.mll -o states.ml
{
  echo "let r0 = 'a'"
  for i in {1..60}; do echo "let r$i = r$((i - 1)) r$((i - 1))"; done
  echo 'rule t = parse r60 { 1 }'
} >names.mll
refused names.mll:62: 'more than 2000000 parts' zinc lex names.mll -o names.ml
[[ ! -e states.ml && ! -e names.ml ]]
