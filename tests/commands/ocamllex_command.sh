#!/usr/bin/env bash
# Under the name ocamllex or zinclex, the generator has ocamllex's flags, messages and statuses.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
ln -s "$(command -v zinclex)" ocamllex

put sub/a.mll "rule token = parse 'a' 'b' { 1 } | _ | eof { 2 }"
prints '4 states, 3 transitions' ./ocamllex sub/a.mll
grep -q '^# [0-9]* "sub/a.ml"$' sub/a.ml
cp sub/a.mll plain
prints '' zinclex plain -ml -q
[[ -s plain.ml ]]
prints '' ./ocamllex -q -o out.ml sub/a.mll
./ocamllex -o /dev/fd/1 -q sub/a.mll | sed 's|/dev/fd/1|out.ml|' | cmp - out.ml

says 'lexer generator' ./ocamllex -v
says 'lexer generator' ./ocamllex -version
prints 4.13.1 ./ocamllex -vnum
says 'usage: ocamllex [options] sourcefile' ./ocamllex -help
says 'usage: zinclex [options] sourcefile' zinclex --help
fails 2 'no source file' ./ocamllex -q
fails 2 "unknown option '-x'" ./ocamllex -x sub/a.mll
fails 2 "option '-o' needs an argument" ./ocamllex sub/a.mll -o
fails 2 'a second source file' ./ocamllex sub/a.mll plain
fails 2 'absent.mll' ./ocamllex absent.mll
fails 2 'absent/out.ml' ./ocamllex sub/a.mll -o absent/out.ml
fails 2 'sub/a.mll' ./ocamllex sub/a.mll -o sub/a.mll
cmp plain sub/a.mll

# An error removes the lexer of an earlier run, and nothing else.
put bad.mll $'rule token = parse\n  \'a\' | { 1 }'
fails 3 'File "bad.mll", line 2, character 8: expected' ./ocamllex bad.mll -o out.ml
[[ ! -e out.ml ]]
fails 3 'File "bad.mll"' ./ocamllex bad.mll -o bad.mll
fails 3 'File "bad.mll"' sh -c './ocamllex bad.mll -o /dev/fd/1 > redirected'
[[ -s bad.mll && -e redirected ]]
put unbound.mll 'rule t = parse foo { 1 }'
fails 2 'File "unbound.mll", line 1, character 15: ' ./ocamllex unbound.mll

# -q keeps only the warnings that ocamllex has.
put warns.mll 'rule t = parse _ | eof | "\q" { 1 } | "a" { 2 }'
says $'ocamllex warning:\nFile "warns.mll", line 1, character 26: unknown escape' ./ocamllex -q warns.mll
says 'character 38' ./ocamllex warns.mll
[[ $(./ocamllex -q warns.mll 2>&1) != *'character 38'* ]]
