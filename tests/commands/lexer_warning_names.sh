#!/usr/bin/env bash
# Each warning of the lexer generator has a name, by which -w turns it off or into an error.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# named NAME SPECIFICATION [FLAG...]
named() {
  put s.mll "$2"
  says "[$1]" zinc lex s.mll -o out "${@:3}"
  prints '' sh -c '"$@" 2>&1' - zinc lex s.mll -o out --werror -w "-$1" "${@:3}"
  rm out
  fails 1 "[$1]" zinc lex s.mll -o out -w "-all,@$1" "${@:3}"
  [[ ! -e out ]]
}

named illegal-backslash 'rule t = parse "\q" | _ | eof { }'
named unescaped-newline $'rule t = parse "a\nb" | _ | eof { }'
named missing-case 'rule t = parse "a" { }'
named unused-clause 'rule t = parse _ | eof { } | "a" { }'
named empty-match 'rule t = parse "a"* { } | "b" { }'
named endless-eof 'rule t = parse _ | eof+ { }'
named hidden-parameter 'rule t x x = parse _ | eof { }'
named ignored-text 'rule t = parse _ | eof { } ;; { }'
named recursive-call 'rule t = parse _ { return t(); } | eof { return; }' --target c++
named ambiguous-capture 'rule t = parse (("a" | "ab") as x) ("b"* as y) { } | _ | eof { }'
says 'split the lexeme "ab" in another way' zinc lex s.mll
says 'x = "ab"  y = ""' zinc lex s.mll

# The two names of the generator split that lexeme each in its way, whatever the other flags.
printf ab >sample
says 'x = "a"  y = "b"' zinc lex s.mll --target ocaml --try sample
says 'x = "ab"  y = ""' zinclex s.mll --try sample

fails 2 "did you mean \`missing-case\`" zinc lex s.mll -w -missing-cases
fails 2 'no warning is named' zinclex s.mll -w -nothing

put partial.mll 'rule t = parse "a" { }'
prints '' sh -c 'zinclex -q partial.mll 2>&1'
says '[missing-case]' zinclex -q -w +missing-case partial.mll
fails 3 'no clause of rule' zinclex -w @missing-case -q partial.mll
[[ ! -e partial.ml ]]

# What is meant draws none: an empty match with no rival, a rule that only lends its clauses, and a
# clause that overrides an included one.
put meant.mll 'rule indent = parse " "* { } | eof { }
and t = parse "a" { } | @part | _ | eof { }
and part = parse "a" { } | "b" { }'
zinc lex meant.mll --werror
