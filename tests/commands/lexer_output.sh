#!/usr/bin/env bash
# The generated file: it is minimal, free of warnings, and sends the compiler back to the source.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# The number of states that have an edge.
states() {
  echo "rule token = parse $1 { () }" > count.mll
  zinc lex count.mll -o count.ml && zinc check --werror count.ml > /dev/null &&
    grep -c "^and lx" count.ml
}
prints 4 states "('a' | 'b')* \"abb\""
prints 4 states "\"ax\" | \"bx\" | \"cx\" 'x'*  'y'? | \"dx\" 'x'* 'y'?"
prints 1 states "('a' 'a')* | 'a' ('a' 'a')*"
prints 64 states "_* 'a' _ _ _ _ _"

# A capture at a fixed distance from the lexeme's ends needs no register.
states "'<' (_ as kind) ([^ '>']* as text) '>'" > /dev/null
[[ $(< count.ml) != *lex_marks* ]]

blames() {
  printf '%s\n' "$2" > "$1"
  zinc lex "$1" -o wrong.ml
  fails 1 "$3: error:" zinc check wrong.ml
}
blames action.mll $'rule token = parse\n  \'a\' { succ unknown }' action.mll:2:14
fails 1 "2 |   'a' { succ unknown }" zinc check wrong.ml
fails 1 "2 |   'a' { succ unknown }" zinc run action.mll
blames typed.mll $'rule token = parse\n  \'a\' { 1 }\n| "é" { "one" }' typed.mll:3:9
fails 1 '3 | | "é" { "one" }' zinc check wrong.ml
blames whole.mll $'rule token = parse\n  \'a\' { 1 }\n| _ { 1, 2 }' whole.mll:3:7
fails 1 '3 | | _ { 1, 2 }' zinc check wrong.ml
blames header.mll $'\n  { let x = unknown }\nrule token = parse _ { () }' header.mll:2:13
blames trailer.mll $'rule token = parse _ { () }\n{\n let x = unknown }' trailer.mll:3:10
blames moved.mll $'rule token = parse\n# 70 "first.mll"\n_ { unknown }' first.mll:70:5
blames 'odd "name\.mll' 'rule token = parse _ { unknown }' 'odd "name\.mll:1:24'

# A directive that returns to the generated file gives the true number of the next line.
awk '/^# [0-9]+ "wrong.ml"$/ { seen = 1; if ($2 != NR + 1) bad = 1 } END { exit bad || !seen }' wrong.ml

# Encodings and line ends.
spec=$'(* é *)\nlet é = "a\\\n  b"\nrule token = parse é { print_string "ok" }\n{ token (create_lexer_string "ab") }'
iconv -f UTF-8 -t LATIN1 <<< "${spec//$'\n'/$'\r\n'}" > latin1.mll
iconv -f UTF-8 -t UTF-16 <<< "$spec" > utf16.mll
printf '\xef\xbb\xbf%s' "${spec//$'\n'/$'\r'}" > returns.mll
printf '%s' "${spec// = /$'\xc2\xa0'= }" > no_break.mll
for saved in latin1 utf16 returns no_break; do
  prints ok zinc run "$saved.mll"
done

# The limit on captures.
put many.mll "rule token = parse $(printf '(_ as x%d)' {0..2000}) { () }"
fails 1 "captures more than 2000 names" zinc lex many.mll

# A refused specification leaves the old output as it was.
cp wrong.ml before.ml
echo 'rule' > refused.mll
fails 1 "expected the name of a rule" zinc lex refused.mll -o wrong.ml
cmp wrong.ml before.ml
