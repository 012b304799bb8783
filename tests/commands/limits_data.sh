#!/usr/bin/env bash
# Recursion 3,000,000 deep; comparing, hashing, marshalling and collecting 2,000,000 cells. A
# quarter of that would overflow the C++ stack too, and is quicker.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

zinc build --bytecode "$ROOT/tests/commands/limits/data.ml" -o image
ulimit -s 256
for dispatch in "${engines[@]}"; do
  prints 'done' zincrun --dispatch="$dispatch" image "$(sized 500000 2000000)"
done
