#!/usr/bin/env bash
# The random programs catch liveness that keeps too little or too much, leaks, and enlarged frames.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/random/planting.bash
source "$ROOT/tests/random/planting.bash"

# A slot is dead although a handler reads it.
plant_in_runtime handlers engine/liveness.cpp \
  'live |= live_[handler] & below(shapes_.states[handler].depth);' ''
# Or although the next turn of a loop does.
plant_in_runtime next-turn engine/liveness.cpp 'return stale;' 'return false;'

symptom='keeps more data alive'
# No slot is ever dead.
plant_in_runtime all-live engine/liveness.cpp \
  'live_[at] = live;' 'live_[at] = live | below(state.depth);'
# A field is read after a call, and its block lives until then.
plant late-field optimizer/late_operands.ml 'state.waited_at <= since && ' ''
plant late-alias lowering/lambda_aliases.ml 'remove 1 p' 'remove 0 p'
# The same for a captured variable and its closure.
plant late-capture optimizer/copy_captures.ml 'if late == [] then term' 'if true then term'

symptom='takes more stack'
# The variables of an inlined function stay in the frame.
plant untrimmed optimizer/trim_frames.ml 'dead >= least_dropped &&' 'false &&'

all_were_caught
