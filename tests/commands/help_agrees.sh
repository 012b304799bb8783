#!/usr/bin/env bash
# The man pages and the completion agree with --help.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

for program in zinc zinclex zincyacc zincrun; do
  prints "" cat <(groff -man -ww -z "$ROOT/build/man/$program.1" 2>&1)
  groff -man -Tascii -P-cbou -rLL=500n "$ROOT/build/man/$program.1" | tr -s ' \n' ' ' >$program.txt
done

flags_of() { "$@" --help | sed -nE 's/^  (-[^ ,=[]+=?)(, (-[^ ]+))?.*/\1 \3/p'; }
known=$(zinc --help | awk '/^  [a-z]/ { print $1 }' | xargs)

# shellcheck source=packaging/completion.bash
source "$ROOT/packaging/completion.bash"
completions() {
  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
  _zinc "$1"
  printf '%s\n' "${COMPREPLY[@]}" | LC_ALL=C sort | paste -sd ' '
}
sorted() { grep -o '[^ ]\+' | LC_ALL=C sort | paste -sd ' '; }

# agree PROGRAM [COMMAND]
agree() {
  local row
  while read -r row; do
    holds "$1.txt" "$row"
  done < <("$@" --help | sed -nE 's/^([Uu]sage:|  -)/-/p' | sed 's/^- //' | tr -s ' ')
  prints "$(flags_of "$@" | sorted)" completions "$@" -
}
for program in zinc zinclex zincyacc zincrun; do agree $program; done
for command in $known; do agree zinc "$command"; done
for name in $(completions zincrun --dispatch =); do holds zincrun.txt " $name"; done

mkdir -p work/src && cd work
touch a.ml a.mli a.zo b.mll c.rml d.mly "two words.ml"
prints "$(sorted <<<"$known")" completions zinc ""
prints "check compile" completions zinc c
prints build completions zinc help b
prints "a.ml b.mll c.rml src two words.ml" completions zinc run ""
prints "two words.ml" completions zinc run 'two\ w'
prints "a.ml a.mli a.zo" completions zinc run a.ml a
prints "" completions zinc run a.ml --we
prints --werror completions zinc build a.ml --we
prints src completions zinc run -I ""
prints a.ml completions zinc run -I src a
prints "a.zo src" completions zinc link ""
prints "b.mll src" completions zinclex -q ""
prints "d.mly src" completions zincyacc -v ""
prints "d.mly src" completions zinc yacc --strict ""
prints "ocaml zinc" completions zinc yacc --target ""
prints "c++ ocaml zinc" completions zinc lex --target ""
prints ocaml completions zinc lex --target = o
prints "" completions zinc lex --max-states ""
prints "lambda last-calls lift loops" completions zinc dump --ir l
prints "tailcall threaded token" completions zincrun --dispatch = t
prints "$(completions zincrun --dispatch =)" completions zinc run --dispatch =
prints a.ml completions zinc run --dispatch = token a
prints a.ml completions zinc run --derivation a
prints a.ml completions zinc run --derivation = 3 a
prints "plain pushy switch warped" completions zinc build --via-c =
prints "plain pushy" completions zinc build --via-c = p
prints a.ml completions zinc build --via-c a
prints src completions zinc link -I ""
prints "a.ml a.mli a.zo" completions zincrun --dispatch = token a
prints "cam cam-lazy" completions zinc machine c
prints "zam zam-list zam-vector" completions zinc machine z
prints "two words.ml" completions zinc machine all t
prints "" completions zinc nonsense -
touch mine.cpp mine.h mine.o
for command in build link run; do prints "mine.cpp mine.o" completions zinc $command m; done
prints --werror completions zinc run mine.cpp --we
prints src completions zinc build -L ""
