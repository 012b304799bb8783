#!/usr/bin/env bash
# The generated file: it is minimal, free of warnings, and sends the compiler back to the source.
set -euo pipefail

# The number of states that have an edge.
states() {
  echo "rule token = parse $1 { () }" > count.mll
  zinc lex count.mll -o count.ml
  zinc check --werror count.ml > /dev/null
  grep -c "^and lx" count.ml
}
[[ $(states "('a' | 'b')* \"abb\"") == 4 ]]
[[ $(states "\"ax\" | \"bx\" | \"cx\" 'x'*  'y'? | \"dx\" 'x'* 'y'?") == 4 ]]
[[ $(states "('a' 'a')* | 'a' ('a' 'a')*") == 1 ]]
[[ $(states "_* 'a' _ _ _ _ _") == 64 ]]

# A capture at a fixed distance from the lexeme's ends needs no register.
states "'<' (_ as kind) ([^ '>']* as text) '>'" > /dev/null
[[ $(grep -c lex_marks count.ml) == 0 ]]

blames() {
  printf '%s\n' "$2" > "$1"
  zinc lex "$1" -o wrong.ml
  if zinc check wrong.ml 2> errors; then return 1; fi
  grep -F "$3: error:" errors
}
blames action.mll $'rule token = parse\n  \'a\' { succ unknown }' action.mll:2:14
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
  [[ $(zinc run $saved.mll) == ok ]]
done

# A refused specification leaves the old output as it was.
cp wrong.ml before.ml
echo 'rule' > refused.mll
if zinc lex refused.mll -o wrong.ml 2> errors; then exit 1; fi
cmp wrong.ml before.ml
