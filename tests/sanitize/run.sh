#!/usr/bin/env bash
# run.sh quick | all
# Runs a bootstrap and the tests under the sanitizers. The test program finds its tools by its own
# place, so it is given a copy of the checkout, made of links, in which they are the sanitized ones.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
tools=$root/build/sanitize
copy=$tools/checkout
# Not 1 or 2, which some tests expect.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1

rm -rf "$copy"
mkdir -p "$copy"/build/{bin,checked,stage0,tests}
cd "$copy"
ln -s "$root"/{bench,examples,tests,zinc-src} .
ln -s "$root/build/lib" build
ln "$root/build/tests/run" build/tests
ln "$root/build/bin/zinc" build/bin
ln "$tools/zincrun" build/checked
ln "$tools/zinc0" build/stage0

# The paths are those that the build gives, since they appear in line tables.
folders=(-I build/generated -I .)
while IFS= read -r folder; do folders+=(-I "$folder"); done < <(
  find zinc-src/ -mindepth 1 -type d ! -name stdlib
)

# stage NUMBER COMPILER...: what it makes must be what the ordinary build made.
stage() {
  local options=(--library zinc-src/stdlib "${folders[@]}") file
  mkdir -p "build/stage$1"
  cd "build/stage$1"
  ln -s "$root"/{build,zinc-src} .
  "${@:2}" "${options[@]}" zinc-src/cli/zinclex.ml -o zinclex
  "$tools/zincrun" zinclex --target zinc ../../zinc-src/compiler/syntax/lexer.mll -o lexer.ml
  "${@:2}" "${options[@]}" zinc-src/cli/zincc.ml -o zincc
  for file in zinclex lexer.ml zincc; do cmp "$file" "$root/build/stage$1/$file"; done
  cd "$copy"
  echo "stage $1 is the same under the sanitizers"
}

stage 1 "$tools/zinc0"
if [[ $1 == quick ]]; then
  exec build/tests/run 'checked:tests/conformance/*,stress:tests/seed/*,[seed]'
fi

stage 2 "$tools/zincrun" ../stage1/zincc
stage 3 "$tools/zincrun" ../stage2/zincc
build/tests/run --time-limit 1800 '[checked],[stress],[seed]'

# These cases run nothing but `zinc`.
ln -f "$tools/zinc" build/bin
cases='[diagnostics],[inputs],[toplevel],lexers:tests/lexers/errors/*'
cases+=',parsers:tests/parsers/errors/*'
cases+=',conformance:tests/conformance/reject/*,conformance:tests/conformance/toplevel/*'
build/tests/run --time-limit 1800 "$cases"
