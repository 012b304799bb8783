#!/usr/bin/env bash
# The back end on its own, driven by the programs in codegen/.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

folders=(-I "$ROOT/build/generated")
for folder in support compiler/syntax compiler/lowering compiler/optimizer compiler/emit linker; do
  folders+=(-I "$ROOT/zinc-src/$folder")
done
for program in random_program refusals; do
  zinc build --bytecode "${folders[@]}" "$ROOT/tests/commands/codegen/$program.ml" -o $program
done

# Random terms of the lambda language, against a naive interpreter, with the optimiser and without.
native() { ! has_native || fails 2 "Checked 300" zincrun --dispatch=native trials; }
for seed in 1 2 3; do
  zincrun random_program $seed 300 trials
  fails 2 "Checked 300" zincrun trials
  native
  zincrun random_program $seed 300 trials -O0
  fails 2 "Checked 300" zincrun trials
  fails 2 "Checked 300" zincrun --no-fuse trials
  native
done

prints linked zincrun refusals sound
fails 1 "\`user\` uses module \`base\`, which is not linked" zincrun refusals missing
fails 1 "\`base\` is linked twice" zincrun refusals twice
fails 1 "\`user\` uses module \`base\`, which is linked after it" zincrun refusals misordered
fails 1 "\`stale\` was compiled against another version of the interface of module \`base\`" \
  zincrun refusals stale
fails 1 "modules \`fresh\` and \`stale\`" zincrun refusals disagreeing
fails 1 "uses \`y\`, which module \`base\` does not define" zincrun refusals undefined
