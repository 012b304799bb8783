#!/usr/bin/env bash
# Damaged sources, lexers, grammars, RML and compiled files are refused or handled: the quick share
# of `ninja fuzz`.
set -euo pipefail

for subject in sources lexers grammars rml compiled; do
  mkdir $subject
  env -C $subject "$ROOT/tests/fuzz/mutate.sh" $subject 1 600 150 | tee report
  # Both outcomes occur, so the cases do reach the readers.
  grep -qE '^[1-9][0-9]+ accepted, [1-9][0-9]+ refused, 0 faults$' report
done
