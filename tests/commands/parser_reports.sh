#!/usr/bin/env bash
# The listing and the graph of a grammar, and reports on grammars that are very large or very bad.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# grammar DECLARATIONS: the rules come from standard input, and the entry is s.
grammar() { printf '%s\n%%start s\n%%type <unit> s\n%%%%\n' "$1"; cat; }

grammar $'%token N PLUS POWER\n%left PLUS' > sum.mly <<< 's: N {} | s PLUS s {} | s POWER {};'
zinc yacc -v sum.mly 2> messages
diff - sum.output <<'END'
rules
  1  s: N
  2  s: s PLUS s
  3  s: s POWER
  4  $entry: s

state 0
  $entry: . s  (4)

  N  shift 1

  s  goto 2

state 1
  s: N .  (1)

  reduce 1 without reading

state 2
  s: s . PLUS s  (2)
  s: s . POWER  (3)
  $entry: s .  (4)

  PLUS  shift 3
  POWER  shift 4
  $end  accept

state 3
  s: s PLUS . s  (2)

  N  shift 1

  s  goto 5

state 4
  s: s POWER .  (3)

  reduce 3 without reading

state 5
  s: s . PLUS s  (2)
  s: s PLUS s .  (2)
  s: s . POWER  (3)

  PLUS  reduce 2
  POWER  shift 4
  $end  reduce 2

  on PLUS, precedence prefers reduce 2 to the shift

  shift/reduce conflict on POWER (shift 4, reduce 2)

1 shift/reduce conflict.
6 terminals, 3 nonterminals
5 grammar rules, 8 states
END

zinc yacc --dot sum.mly > sum.dot 2> messages
holds sum.dot 's0 -> s1 [label="N"];'
holds sum.dot 's0 -> s2 [label="s", style=dashed];'
holds sum.dot 's5 -> s3 [label="PLUS", style=dotted];'
holds sum.dot "reduce 2 on PLUS and \$end\\lshift/reduce conflict on POWER (shift 4, reduce 2)"
prints 1 grep -c color=red sum.dot

# Ten thousand conflicts with one cause make one report, whose remedy names every operator.
for n in {1..100}; do echo "s: s T$n s {};"; done |
  grammar "%token N $(echo T{1..100})" > operators.mly
echo 's: N {};' >> operators.mly
zinc yacc operators.mly 2> messages
prints 1 grep -c warning: messages
holds messages '10000 shift/reduce conflicts.'
sed -n '/^ *%left/,/T100$/p' messages | cat - operators.mly > settled.mly
zinc yacc --werror settled.mly

# Thirty causes: twenty are shown.
for n in {1..30}; do echo "s: T$n a$n {} | T$n b$n {}; a$n: N {}; b$n: N {};"; done |
  grammar "%token N $(echo T{1..30})" > causes.mly
zinc yacc causes.mly 2> messages
prints 20 grep -c warning: messages
holds messages 'not shown: 10 more causes'

# The shortest input has 2^100 tokens, and the empty one a tree of that size.
for last in N ''; do
  {
    echo "s: d0 e {}; e: N {} | e PLUS e {}; d100: $last {};"
    for n in {0..99}; do echo "d$n: d$((n + 1)) d$((n + 1)) {};"; done
  } | grammar '%token N PLUS' > doubling.mly
  zinc yacc doubling.mly 2> "doubling$last"
done
holds doublingN 'the symbols that lead here: d0 e PLUS e • PLUS'
holds doubling 'input: N PLUS N • PLUS'

# More states than 16 bits can number, and a lookahead that passes through each of them.
{
  echo 's: n0 END {}; n70000: N {} | twin {}; twin: N {};'
  seq 0 69999 | awk '{ print "n" $1 ": n" $1 + 1 " {};" }'
} | grammar '%token N END' > chain.mly
zinc yacc -v chain.mly 2> messages
holds messages "reduce/reduce conflict on \`END\`"
holds chain.output '70006 grammar rules, 70008 states'
