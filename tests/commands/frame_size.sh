#!/usr/bin/env bash
# Optimised code recurses at least half as deep as that of -O0, interpreted and native.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cp "$ROOT/tests/commands/frame_size/recursions.ml" .
zinc build --bytecode -O0 recursions.ml -o plain
zinc build --bytecode recursions.ml -o optimised

# A small stack is quicker to fill.
depths() (ulimit -d 100000 && zincrun "$@")

engines=(--dispatch=threaded)
if zincrun --dispatch=native --load-stats plain >/dev/null 2>&1; then engines+=(--dispatch=native); fi
for engine in "${engines[@]}"; do
  depths "$engine" plain | cut -d ' ' -f 1 >before
  depths "$engine" optimised | paste before - >both
  [[ $(wc -l <both) == 5 ]]
  while read -r before after name; do
    ((2 * after >= before)) || ! echo "$engine, $name: $after levels, against $before" >&2
  done <both
done
