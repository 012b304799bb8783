#!/usr/bin/env bash
# --stats, --dot, --try and --max-states, and the names that the generator answers to.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cat > pairs.mll <<'END'
rule token = parse
  | (['a'-'z']+ as key) ('=' (['0'-'9']+ as data))? { 1 }
  | '\\' (_ as escaped) | "&lt;\"" { 2 }
  | [' ' '\n'] | eof { 3 }
and digits = parse ['0'-'9']+ { 1 } | "" { 2 }
END

prints 'rule digits: 2 clauses, 2 states, 2 transitions, 2 byte classes, 0 registers' \
  zinc lex pairs.mll --stats --rule digits
says 'total: 5 clauses, 13 states' zinc lex pairs.mll --stats

printf 'ab=12 c\né\\\0' > sample
prints '1:1     clause 1 (line 2)     "ab=12"  key = "ab"  data = Some "12"
1:6     clause 3 (line 4)     " "
1:7     clause 1 (line 2)     "c"  key = "c"  data = None
1:8     clause 3 (line 4)     "\n"
2:1     no match              "é"
2:2     clause 2 (line 3)     "\\\x00"  escaped = Some '"'\\x00'"'
2:4     clause 3 (line 4)     "" eof' zinc lex pairs.mll --try sample
printf 'x7' | prints '1:1     clause 2 (line 5)     ""
1:1     skipped               "x"
1:2     clause 1 (line 5)     "7"
1:3     clause 2 (line 5)     ""' zinc lex pairs.mll --try - --rule digits
put endless.mll 'rule token = parse (_ | eof)+ { () }'
says '"ab=12 c\né\\\x00" eof' zinc lex endless.mll --try sample
fails 2 'the rules are: token, digits' zinc lex pairs.mll --try sample --rule other
fails 2 '--try' zinc lex pairs.mll --rule digits
fails 1 'cannot read absent' zinc lex pairs.mll --try absent

zinc lex pairs.mll --dot > printed.dot
zinc lex pairs.mll --dot -o written.dot
cmp printed.dot written.dot
says $'r1s1 -> r1s1 [label="[\'0\'-\'9\']"];' cat printed.dot
says $'\'\\\\\\\\\' (_ as escaped) | \\"&amp;lt;' cat printed.dot
fails 2 '-o FILE' zinc lex pairs.mll --dot --stats
[[ ! -e pairs.ml ]]
zinc lex pairs.mll --stats -o pairs.ml > /dev/null
zinc check pairs.ml > /dev/null

# The limit is on the minimal automaton.
zinc lex pairs.mll --max-states 11
fails 1 'token` has more than 10 states' zinc lex pairs.mll --max-states 10
fails 2 'positive number' zinc lex pairs.mll --max-states 0
fails 2 'positive number' zinc lex pairs.mll --max-states 1e6
put long.mll "rule token = parse 'a'<120000> { () }"
says ' 120001 states' zinc lex long.mll --stats
put longer.mll "rule token = parse 'a'<210000> { () }"
fails 1 'more than 200000 states' zinc lex longer.mll --stats
says ' 210001 states' zinc lex longer.mll --stats --max-states 250000

# A search for any of many words stays within the limit on steps, however it is written.
words=$(seq 100000 179 999999 | sed 's/.*/"&"/')
put one_clause.mll "rule token = parse _* ($(paste -sd '|' <<< "$words")) { () }"
put captured.mll "rule token = parse _* (($(paste -sd '|' <<< "$words") | 'x') as word) { () }"
put many_clauses.mll "rule token = parse $(awk '{ print "| _*", $0, "{ () }" }' <<< "$words")"
for spec in one_clause captured many_clauses; do
  says 'rule token: ' zinc lex $spec.mll --stats
done

ln -s "$ROOT/build/bin/zinc" ocamllex
zinc lex pairs.mll --target ocaml -o expected.ml
for command in ./ocamllex zinclex; do
  $command -q -o pairs.ml pairs.mll
  sed s/expected.ml/pairs.ml/ expected.ml | cmp - pairs.ml
  $command -q pairs.mll --max-states 11
  sed s/expected.ml/pairs.ml/ expected.ml | cmp - pairs.ml
done
