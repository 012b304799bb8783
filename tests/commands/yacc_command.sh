#!/usr/bin/env bash
# `zinc yacc`: its flags, and that it writes both files of a parser or neither.
# shellcheck source=tests/commands/common.bash disable=SC2016
source "$ROOT/tests/commands/common.bash"

head=$'%token <int> N\n%token PLUS\n%start e\n%type <int> e\n'
rules=$'%%\n''e: N { $1 } | e PLUS e { $1 + $3 }'
put sub/sum.mly "$head%left PLUS"$'\n'"$rules"
put torn.mly "$head$rules"

prints '' zinc yacc --strict --werror sub/sum.mly
prints 'sum.ml sum.mli sum.mly' env -C sub bash -c 'echo *'
holds sub/sum.mli 'value e'
mkdir out
zinc yacc sub/sum.mly -o out -v --depfile sum.d
cmp sub/sum.ml out/sum.ml
cmp sub/sum.mli out/sum.mli
holds out/sum.output PLUS
holds sum.d 'out/sum.ml:'
holds sum.d 'sub/sum.mly:'
zinc yacc --target ocaml sub/sum.mly -o other.ml
holds other.mli 'val e'
zincyacc --target zinc sub/sum.mly -o sum.ml
cmp sum.ml sub/sum.ml
zincyacc --werror sub/sum.mly -o other.ml
holds other.mli 'val e'

says digraph zinc yacc --dot sub/sum.mly
prints '' zinc yacc --dot sub/sum.mly -o sum.dot
zinc yacc --dot sub/sum.mly | cmp - sum.dot

fails 2 'expected a .mly file' zinc yacc
fails 2 'the targets are: zinc, ocaml' zinc yacc --target c++ sub/sum.mly
fails 2 'neither a folder nor' zinc yacc sub/sum.mly -o sum.txt
fails 2 'needs `-o FILE`' zinc yacc --dot --depfile d sub/sum.mly
fails 1 absent.mly zinc yacc absent.mly
fails 1 sub/sum.mly zinc yacc --dot sub/sum.mly -o sub/sum.mly
holds sub/sum.mly %token

# A conflict is a warning, unless a flag says otherwise. The listing is written all the same.
fails 1 '`--strict` allows none' zinc yacc --strict -v torn.mly
fails 1 'error:' zinc yacc --werror torn.mly
[[ -s torn.output && ! -e torn.ml && ! -e torn.mli ]]
says '1 shift/reduce conflict.' zinc yacc torn.mly

# After any failure the old files are both there, or no new one is.
unchanged() { cmp torn.ml old.ml && cmp torn.mli old.mli; }
cp torn.ml old.ml && cp torn.mli old.mli
put torn.mly '%token'
fails 1 'torn.mly:1:7: error:' zinc yacc torn.mly
unchanged
cp "$ROOT/tests/parsers/pascal/parser.mly" torn.mly
fails 1 'cannot write torn.ml' \
  bash -c 'ulimit -f 4; zinc yacc torn.mly 2>&1 | cat >&2; exit $PIPESTATUS'
unchanged
fails 1 absent/torn.d zinc yacc torn.mly --depfile absent/torn.d
unchanged
rm torn.mli && mkdir torn.mli
fails 1 'torn.mli: it is a folder' zinc yacc torn.mly
cmp torn.ml old.ml
rmdir torn.mli && ln -s /dev/full torn.mli
fails 1 'cannot write torn.mli' zinc yacc torn.mly
[[ ! -e torn.ml ]]
