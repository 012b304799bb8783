#!/usr/bin/env bash
# Optimised code recurses at least half as deep as that of -O0, interpreted and native.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cp "$ROOT/tests/commands/frame_size/recursions.ml" .
zinc build --bytecode -O0 recursions.ml -o plain
zinc build --bytecode recursions.ml -o optimised

# A small stack is quicker to fill.
depths() (ulimit -d 120000 && zincrun "$@")

for engine in "${engines[@]}"; do
  depths --dispatch="$engine" plain | cut -d ' ' -f 1 >before
  depths --dispatch="$engine" optimised | paste before - >both
  [[ $(wc -l <both) == 5 ]]
  while read -r before after name; do
    ((2 * after >= before)) || ! echo "$engine, $name: $after levels, against $before" >&2
  done <both
done

# Native code recurses at least as deep as the interpreters, though its frames may be larger.
has_native || exit 0
zinc build --bytecode "$ROOT/tests/commands/frame_size/small_frames.ml" -o small
for image in small optimised; do
  depths --dispatch=threaded $image | cut -d ' ' -f 1 >before
  depths --dispatch=native $image | paste before - >both
  (($(wc -l <both) >= 4))
  while read -r threaded native name; do
    ((native >= threaded)) || ! echo "$name: $native levels, against $threaded" >&2
  done <both
done

# For that it borrows from the heap, which gets everything back.
zinc build --bytecode "$ROOT/tests/commands/frame_size/borrowing.ml" -o borrowing
read -r before after < <(depths --dispatch=native borrowing)
((before >= 30 && after == before))
