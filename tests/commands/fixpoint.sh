#!/usr/bin/env bash
# The fixpoint check passes on the stages, and fails on any difference.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

check() { "$ROOT/build/boot/fixpoint" two three zinclex lexer.ml zincc; }
reset() {
  rm -rf two three
  cp -r "$ROOT/build/stage2" two
  cp -r "$ROOT/build/stage3" three
}

reset
prints "fixpoint reached" tail -n 1 <(check)

for name in zinclex lexer.ml zincc; do
  reset
  overwrite two/$name 100 a
  overwrite three/$name 100 b
  fails 1 "three/$name differs from two/$name at offset 100" check
done

reset
echo >>three/zincc
fails 1 "at offset $(wc -c <two/zincc)" check
rm three/zincc
fails 1 "cannot read three/zincc" check

# The published XXH3-128 digest of no bytes.
: >two/empty
: >three/empty
says 99aa06d3014798d86001c324468d497f "$ROOT/build/boot/fixpoint" two three empty
