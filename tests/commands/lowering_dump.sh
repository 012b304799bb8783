#!/usr/bin/env bash
# The shape of the lambda code, on which the speed of programs depends.
set -euo pipefail
cp "$ROOT/tests/commands/matching/shapes.ml" .
zinc dump --ir lambda shapes.ml | sed -E 's/_[0-9]+//g; s/\((on|exit) [0-9]+/(\1/g' |
  diff "$ROOT/tests/commands/matching/shapes.lambda" -
