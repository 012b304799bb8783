#!/usr/bin/env bash
# mutate.sh SUBJECT SEED CASES SECONDS
# Runs seeded mutation on `sources`, `lexers`, `grammars`, `rml` or `compiled` files, in the working
# folder.
set -euo pipefail
shopt -s globstar extglob
export LC_ALL=C # so that the samples come in one order
root=$(cd "$(dirname "$0")/../.." && pwd)
bin=$root/build/bin

# Two modules keep their sources and two lose them; one of each pair has an interface.
compile_modules() {
  local name
  for name in kept lost; do
    echo 'type t = A | B of string;; exception E of t;; value f : t -> int;;' >$name.mli
    echo 'let f = function A -> 1 | B s -> if s = "" then raise (E A) else 2;;' >$name.ml
    echo "type r = {x : float};; let g n = $name.f $name.A + n;; let r = {x = 1.5};;" >${name}2.ml
    "$bin/zinc" compile $name.mli $name.ml ${name}2.ml
  done
  rm lost.ml lost.mli lost2.ml
  echo 'print_int (kept2.g 1 + lost2.g 2 + lost.f (lost.B "b"));;' >main.ml
}

case $1 in
  sources)
    samples=("$root"/tests/{conformance,diagnostics,programs,seed}/**/*.ml
      "$root"/{tests/diagnostics,zinc-src/stdlib,zinc-src/libraries}/**/*.mli)
    ;;
  lexers) samples=("$root"/{examples,tests}/**/*.mll) ;;
  grammars) samples=("$root"/{examples,tests}/**/*.mly) ;;
  rml)
    samples=("$root"/examples/**/*.rml
      "$root"/tests/{commands,conformance,programs,diagnostics/rml/typing}/**/*.rml)
    ;;
  compiled)
    compile_modules
    samples=(*.z[io])
    ;;
esac

status=0
ulimit -t $(($4 + 30)) -d 4000000
"$bin/zincrun" "$root/build/fuzz/mutate" "$1" "$root/build/lib/zinc" "${@:2}" "${samples[@]}" ||
  status=$?
if ((status > 1)); then echo "seed $(<seed): status $status" >&2; fi
exit $status
