#!/usr/bin/env bash
# What a specification for C++ may write, and what those who come from flex are told. Nothing here
# is compiled.
# shellcheck disable=SC2016  # backquotes in messages
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

lex() { zinc lex "$@" --target c++; }

# C's escapes and comments
cat >c.mll <<'END'
// It's a comment (* with no end
/* rule "x */ struct /* a */ L // b
{ }
let bell = '\a' // '
rule t = parse /* { */
  | bell '\f' '\v' '\e' '\?' ['\0'-'\7'] '\xa' '\033' "//" { } // }
  | _ | eof { return; }
// the end
END
says 'clause 1' lex c.mll --werror --try <(printf '\a\f\v\033?\0\n!//')
put bad.mll "rule t = parse '\\33' { }"
fails 1 'bad.mll:1:17: error: unknown escape' lex bad.mll
put bad.mll 'rule t = parse /* _ { }'
fails 1 'bad.mll:1:16: error: this comment is never closed' lex bad.mll
put ml.mll "rule t = parse '\\f' { () }"
fails 1 'unknown escape' zinc lex ml.mll
put ml.mll $'// no\nrule t = parse _ | eof { () }'
fails 1 'ml.mll:1:1: error' zinc lex ml.mll

# A string keeps the meaning that it was released with.
put string.mll 'rule t = parse "\f" { } | _ | eof { return; }'
says 'in a string write `\012`' lex string.mll
says 'clause 1' lex string.mll --try <(printf '%s' '\f')

# Warnings name the target's own exception.
for clauses in "'a' { }" '_ { }' 'eof { }'; do
  put gap.mll "rule t = parse $clauses"
  says 'throws `NoMatch`' lex gap.mll
  says 'raises `Failure' zinc lex gap.mll
done

# Options
put bad.mll 'struct L : line {} rule t = parse "" { }'
fails 1 'bad.mll:1:12: error: a lexer has no option `line`' lex bad.mll
for heading in 'L :' 'L : lines,' 'L : lines inputs' 'L, lines'; do
  put bad.mll "struct $heading {} rule t = parse \"\" { }"
  fails 1 'expected a name and members' lex bad.mll
done
for action in 'u();' 'return u();' 'if (x) y(); else u();' 'f(1, u());'; do
  put bad.mll "struct L : pieces {} rule t = parse \"\" { $action } and u = parse \"\" { }"
  fails 1 'with `pieces`, an action cannot call a rule' lex bad.mll
done
put good.mll 'struct L : pieces {} rule u = parse "" { a.u(); b->u(); c::u(); int u(1); goto u(); }'
lex good.mll --werror

# --no-lines
put any.mll $'{ }\nrule t = parse _ | eof { f (1) }'
for target in c++ ocaml zinc; do
  zinc lex any.mll --target $target -o with
  zinc lex any.mll --target $target -o without --no-lines
  grep -qE '^#(line)? [0-9]+ "any.mll"' with
  prints 0 awk '/^#(line)? [0-9]/ { count++ } END { print count + 0 }' without
  diff -wB <(grep -vE '^#(line)? [0-9]' with) without
done

# Hints
put scanner.l $'%{\n#include <stdio.h>\n%}\n%%\n[a-z]+ ECHO;'
fails 1 'this looks like a file for flex' lex scanner.l
put scanner.txt $'DIGIT [0-9]\n%%\n{DIGIT}+ ECHO;'
fails 1 'this looks like a file for flex' zinc lex scanner.txt
cp good.mll good.l
lex good.l

# suggests THEIRS OURS: and what is suggested is accepted.
suggests() {
  put set.mll "rule t = parse $1+ { }"
  fails 1 "its own quotes: \`$2\`" lex set.mll
  put set.mll "rule t = parse $2+ { }"
  zinc lex set.mll 2>/dev/null
}
suggests '[a-z]' "['a'-'z']"
suggests '[0-9]' "['0'-'9']"
suggests '[_a-zA-Z ]' "['_' 'a'-'z' 'A'-'Z' ' ']"
suggests '[ \t\f]' "[' ' '\\t' '\\x0c']"
suggests '[^"\\\n]' "[^ '\"' '\\\\' '\\n']"
suggests '[+-]' "['+' '-']"
suggests '[\0-\37\x7f\]]' "['\\o000'-'\\o037' '\\x7f' ']']"
suggests '[[:digit:].é]' "['0'-'9' '.' 'é']"

for pattern in "['a'-'z' x]" '[letter digit]' '["abc"]' '[]' '[a-z' "['a'] x" '[[:odd:]]' '['; do
  printf 'rule t = parse %s' "$pattern" >set.mll
  fails 1 error lex set.mll
  [[ $(lex set.mll 2>&1 || true) != *'own quotes'* ]]
done
