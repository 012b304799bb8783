#!/usr/bin/env bash
# In both targets, an ill-typed grammar is a type error at its line and column in the grammar.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# grammar DECLARATIONS RULES: the declarations are on line 2, and the rules begin on line 5.
grammar() { printf '%s\n' '%token <int> N %token A B' "$1" '%start s' '%%' "$2" >p.mly; }

in_zinc() { fails 1 "p.mly:$1:$2: error" zinc check p.mly; }

in_ocaml() {
  zincyacc p.mly 2>/dev/null
  fails 2 "File \"p.mly\", line $1, characters $(($2 - 1))-" ocamlc -c p.mli p.ml
  rm p.ml p.mli
}

# refused LINE COLUMN [OCAML_COLUMN]
refused() {
  in_zinc "$1" "$2"
  in_ocaml "$1" "${3:-$2}"
}

# shellcheck disable=SC2016 # the dollars are the grammar's
{
  grammar '%type <int> s' 's: N N { $1 + $2 + "x" };'
  refused 5 20
  grammar '%type <string> s' $'s: A { "" } | N N N N N N N N N N {\n  string_of_int $10 ^ $10 };'
  refused 6 23

  # A nonterminal has one type, whether it is inferred, declared with a hole, or only passed on.
  grammar '%type <int> s' $'s: t { 1 + $1 };\nt: A { 1 }\n | B { 1, 2 };'
  refused 7 8 6
  grammar "%type <int> s %type <'a list> t" \
    $'s: t { match $1 with [n] -> n + 1 | _ -> 0 };\nt: A { ["x"] };'
  refused 6 9
  grammar '%type <int> s %type <string> t' $'s: t { $1 };\nt: A { "x" };'
  refused 5 8 6

  # A header that hides the name of a type changes neither a token's argument nor an entry's result.
  grammar '%{ type int == string;; %} %type <string> s' 's: N { ($1 : int) };'
  in_zinc 5 9
  grammar '%{ type int = string %} %type <string> s' 's: N { ($1 : int) };'
  in_ocaml 5 9

  # An entry is no more general than its actions.
  grammar "%type <'a> s" 's: N { $1 };'
  fails 1 error zinc check p.mly

  # An action between symbols has the type of its group.
  grammar '%type <int> s' 's: N { $1 } A { $2 ^ "" };'
  in_zinc 5 17

  # Names that a grammar allows, and the language does not.
  grammar '%type <int> s %token C.D' 's: N { $1 };'
  refused 2 23
  grammar '%type <int> s a.b %start a.b' $'s: N { $1 };\na.b: A { 1 };'
  refused 6 2

  grammar '%type <int> s %token <nonesuch> C' 's: N { $1 };'
  refused 2 23
  grammar '%type <int> s %type <nonesuch> t' $'s: t { 1 };\nt: A { 1 };'
  refused 2 22
  grammar '%type <int> s %{ let parse_error = 1;; %}' 's: N { $1 };'
  refused 2 22
}
