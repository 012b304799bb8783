#!/usr/bin/env bash
# The suite's 400 random programs catch a fault that is planted in any pass of the optimiser, or in
# the liveness analysis. Each goes into a copy of the source. Arguments name the faults to try.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/random/passes.bash
source "$ROOT/tests/random/passes.bash"
# shellcheck source=tests/long/planting.bash
source "$ROOT/tests/long/planting.bash"

# caught NAME [TOOLS]: the programs find fault with those tools, by default the faulty compiler's, and
# the report matches $symptom.
caught() {
  local status=0
  TOOLS=$PWD/${2-faulty/bin} "$ROOT/tests/random/run" --no-shrink 0 400 >report || status=$?
  echo "$1: $(head -n 1 report)"
  if [[ $status != 1 ]] || ! grep -Eq "$symptom" report; then
    echo "the fault in $1 was not caught: $(head -n 1 report)" >&2
    missed=1
  fi
}

# plant_in_runtime NAME FILE OLD NEW. The objects are copied too, so that one unit is compiled.
plant_in_runtime() {
  local file=runtime/$2
  is_chosen "$1" || return 0
  rm -rf tree
  mkdir -p tree/build
  cp -a "$ROOT"/{build.ninja,boot,runtime} tree
  cp -a "$ROOT"/build/{.ninja_deps,.ninja_log,config,obj} tree/build
  ln -s "$ROOT"/{bench,packaging,tests} tree
  replace "tree/$file" "$3" "$4"
  ninja -C tree -j 1 build/bin/zincrun >log || ! tail -n 40 log >&2
  caught "$1" tree/build/bin
}

# With no fault, the copy passes.
if is_chosen none; then
  build_compiler
  TOOLS=$PWD/faulty/bin "$ROOT/tests/random/run" --no-shrink 0 400
fi

# A compiler that gives up on the programs would show nothing about what they observe.
symptom='differs|crashes'
# Arguments that cannot be spread in place are evaluated from left to right.
plant tuples optimizer/tuple_arguments.ml \
  'names), at)) names arguments' 'names), at)) (rev names) (rev arguments)'
# x - c + d is taken for x + c + d.
plant simplify optimizer/folding.ml 'plus inner (step - c)' 'plus inner (step + c)'
# The arguments of the unrolled call are evaluated from left to right.
plant unroll optimizer/unroll.ml \
  'copy.parameters (map elsewhere arguments)' \
  '(rev copy.parameters) (rev (map elsewhere arguments))'
# The fields of a constant block are passed in the wrong order.
plant unbuild optimizer/unbuild.ml \
  'Some (tag, map (fun c -> Const c) fields)' 'Some (tag, map (fun c -> Const c) (rev fields))'
# The read of a mutable field moves to its use.
plant aliases lowering/lambda_aliases.ml \
  'Prim (Field (_, Immutable), [Var y])' 'Prim (Field _, [Var y])'
# An argument that the loop does not use is not evaluated.
plant loops optimizer/local_loops.ml 'Sequence (hd given, Exit (f.id, []))' 'Exit (f.id, [])'
# The fields are evaluated from left to right.
plant cells optimizer/local_cells.ml \
  '(visit scope) parts fields' '(visit scope) (rev parts) (rev fields)'
# The captured variables are passed in the wrong order.
plant lift optimizer/lift_functions.ml 'map current (extras_of f)' 'map current (rev (extras_of f))'
# A tail call of another function is taken for a turn of the loop.
plant float-loops optimizer/float_loops.ml 'callee = g && list_length' 'list_length'
# A closure captures a raw float.
plant floats optimizer/unbox_floats.ml ' && not c.captured' ''
# A variable is fetched after an operand that assigns it.
plant operands optimizer/late_operands.ml 'state.assigned_at.(x.id) <= since' 'true'
# The variables that stay change places.
plant trim optimizer/trim_frames.ml '(fun x -> Var x) live' '(fun x -> Var x) (rev live)'
# So do the copies.
plant captures optimizer/copy_captures.ml '(fun x -> Var x) late' '(fun x -> Var x) (rev late)'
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

passes=$(optimiser_passes)
for pass in $passes; do
  [[ " ${planted[*]} " == *" $pass "* ]] || ! echo "no fault is planted in $pass" >&2
done
((missed == 0))
