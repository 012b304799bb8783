#!/usr/bin/env bash
# The back end against a naive interpreter, on random terms of the lambda language.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

folders=(-I "$ROOT/build/generated")
for folder in support compiler/syntax compiler/lowering compiler/emit linker; do
  folders+=(-I "$ROOT/zinc-src/$folder")
done
zinc build --bytecode "${folders[@]}" "$ROOT/tests/commands/codegen/random_program.ml" -o generate

for seed in 1 2 3; do
  zincrun generate $seed 300 trials
  fails 2 "Checked 300" zincrun trials
  fails 2 "Checked 300" zincrun --no-fuse trials
done
