#!/usr/bin/env bash
# Random grammars have ocamlyacc's states, actions, conflicts and totals. The examples in their
# reports hold against a canonical LR(1) oracle, and the precedences that are suggested do what the
# reports say. FIRST and COUNT choose other seeds.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
first=${FIRST:-0}
count=${COUNT:-$(sized 300 3000)}

folders=()
for folder in support hostcode parsegen/{specification,automaton,reports,reports/conflicts}; do
  folders+=(-I "$ROOT/zinc-src/$folder")
done
zinc build --werror "${folders[@]}" "$ROOT/tests/random_grammars/automaton_referee.ml" -o referee

./referee write "$first" "$count"
for ((seed = first; seed < first + count; seed++)); do
  ocamlyacc -v "g$seed.mly" 2> "g$seed.counts"
done
./referee judge "$first" "$count" | tee confirmed
holds confirmed "$count automata"
holds confirmed "shortest inputs"
holds confirmed "remedies"
holds confirmed "merged states"
