#!/usr/bin/env bash
# Recursion 3,000,000 deep; comparing, hashing, marshalling and collecting 2,000,000 cells.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

zinc build --bytecode "$ROOT/tests/commands/limits/data.ml" -o image
ulimit -s 256
for dispatch in "${dispatches[@]}"; do
  prints 'done' zincrun --dispatch="$dispatch" image 2000000
done
