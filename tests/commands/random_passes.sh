#!/usr/bin/env bash
# Each pass of the optimiser changes at least a fifth of the random programs that the suite runs.
# A new pass that fails here needs its shape in tests/random/idiom.ml.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/random/passes.bash
source "$ROOT/tests/random/passes.bash"
export TMPDIR=$PWD

count=$(sized 100 400)
"$ROOT/tests/random/run" --passes 0 "$count" >counts
passes=$(optimiser_passes)
prints "$passes" cut -d ' ' -f 1 counts
while read -r pass changed; do
  ((5 * changed >= count)) || ! echo "$pass changes only $changed of $count programs" >&2
done <counts
