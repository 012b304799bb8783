#!/usr/bin/env bash
# The random programs catch a fault in each pass of the optimiser.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/random/planting.bash
source "$ROOT/tests/random/planting.bash"
# shellcheck source=tests/random/passes.bash
source "$ROOT/tests/random/passes.bash"

# With no fault, the copy passes.
if is_chosen none; then
  build_compiler
  TOOLS=$PWD/faulty/bin "$ROOT/tests/random/run" --no-shrink 0 400
fi

# Arguments that cannot be spread in place are evaluated from left to right.
plant tuples optimizer/tuple_arguments.ml \
  'names), at)) names arguments' 'names), at)) (rev names) (rev arguments)'
# x - c + d is taken for x + c + d.
plant simplify optimizer/folding.ml 'plus at inner (step - c)' 'plus at inner (step + c)'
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
plant floats optimizer/unbox_floats.ml ' && not c.stays_boxed' ''
# A variable is fetched after an operand that assigns it.
plant operands optimizer/late_operands.ml 'state.assigned_at.(x.id) <= since' 'true'
# The variables that stay change places.
plant trim optimizer/trim_frames.ml '(fun x -> Var x) live' '(fun x -> Var x) (rev live)'
# So do the copies.
plant captures optimizer/copy_captures.ml '(fun x -> Var x) late' '(fun x -> Var x) (rev late)'

passes=$(optimiser_passes)
for pass in $passes; do
  [[ " ${planted[*]} " == *" $pass "* ]] || ! echo "no fault is planted in $pass" >&2
done
all_were_caught
