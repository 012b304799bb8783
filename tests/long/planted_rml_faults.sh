#!/usr/bin/env bash
# The random RML programs of the default run catch faults that are planted in left-factoring and in
# the use of the trail. Arguments, if any, name the faults to try.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/long/planting.bash
source "$ROOT/tests/long/planting.bash"

compare() { TOOLS=$PWD/faulty/bin "$ROOT/tests/random_rml/run" --no-shrink 0 40; }

# A compiler that gives up on the programs would show nothing about what they observe.
caught() {
  compare >report || true
  echo "$1: $(head -n 1 report)"
  if ! grep -Eq '^it (differs|crashes)' report; then
    echo "the fault in $1 was not caught" >&2
    missed=1
  fi
}

if is_chosen none; then
  build_compiler
  compare
fi

fol=../rml/fol

# The three faults of rml2c's optimiser. First, a shared premise has its effects only once.
plant effects $fol/rml_factor.ml 'if conduct.acts then begin' 'if false then begin'
# Nothing is undone on the way to a clause whose patterns differ.
plant overlap $fol/rml_factor.ml \
  'undo now e.state (' 'undo now (if e.wanted == [] then e.state else now) ('
# After "p & q", a clause that begins with "not q" is skipped when p fails.
plant negation $fol/rml_factor.ml 'first :: later, _ -> step b on_failure p' 'first :: later, _ ->
  let is_later q = exists (function Do o -> o.number == q.number | _ -> false) later in
  let presume known =
    match if i + 1 < vect_length b.all then b.all.(i + 1).steps else [] with
      (Not {negated = Do q :: _} as negation) :: _ when is_later q -> failed known Certain negation
    | _ -> known in
  step b (fun q -> on_failure (moved q (presume q.known) q.now)) p'

# Rule (4) of the thesis's chapter 6: a clause joins one with equal patterns, past any between them.
plant rule-4 $fol/rml_retry.ml 'let candidates = rivals r i in' '
  let implies j k =
    undecided (succeeded nothing Certain (Match r.all.(j).head)) r.all.(k).head == [] in
  let (clauses, beyond) = rivals r i in
  let (equal, others) = partition (fun j -> implies i j && implies j i) clauses in
  let candidates = (equal @ others, beyond) in'

# A relation of another module is taken to have no effect; then one in a variable.
quiet='{acts = false; sets = true}'
plant imported $fol/rml_conduct.ml 'Not_found -> anything' "Not_found -> $quiet"
plant variable $fol/rml_conduct.ml '| _ -> anything' "| _ -> $quiet"
# What is set under "not" stays set.
plant not $fol/rml_factor.ml 'use (undo q.now p.now (Goto label))' 'use (Goto label)'
# What a premise set before it failed stays set, as half of a unification does.
plant halfway $fol/rml_factor.ml '(failed p.known trust s) now)' '(failed p.known trust s) p.now)'
# In RML 1, the next clause's patterns see the bindings of the one that failed.
plant heads $fol/rml_factor.ml 'if has_tests && b.language == rml_ast.Rml1' 'if has_tests && false'

all_were_caught
