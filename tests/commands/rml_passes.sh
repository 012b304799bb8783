#!/usr/bin/env bash
# What RML's passes make of a few relations, and the places that calls are given.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

cp "$ROOT/tests/commands/rml_passes/shapes.rml" .
for form in fol plan pruned last-calls factored lambda; do
  zinc dump --ir $form shapes.rml | sed -E 's/_[0-9]+//g; s/\((on|exit) [0-9]+/(\1/g' |
    diff "$ROOT/tests/commands/rml_passes/shapes.$form" -
done

put deep.rml 'module Main: relation main: string list => () end
relation deep =
  rule deep n => a &
       int_add(a, 1) => b -- deep n => b
end
relation main =
  rule print "" &
       deep 0 => _ & print "" -- main _
end'
for level in '' -O0; do
  zinc build ${level:+"$level"} deep.rml -o deep
  fails 2 'deep.rml:3' capped 100000 ./deep
  fails 2 'deep.rml:8' capped 100000 ./deep
done
