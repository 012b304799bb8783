#!/usr/bin/env bash
# Random RML programs do what a naive interpreter of their rules does, and a difference is shrunk.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
export TMPDIR=$PWD

count=$(sized 40 400)
"$ROOT/tests/random_rml/run" 0 "$count" >report || ! cat report >&2
# Of each program's 40 queries, the interpreter drops those that do not end. Most must be left.
queries=$(sed -n "s/^$count programs of each dialect agree.* on \([0-9]*\) queries$/\1/p" report)
((queries > 2 * count * 25))

# This compiler sets an lvar to B where it should be A.
put_script faulty/zinc "sed -i '/lvar_set/s/Kit.A/Kit.B/' main.rml
exec '$ROOT/build/bin/zinc' \"\$@\""
finds() {
  local status=0
  TOOLS=$PWD/faulty "$ROOT/tests/random_rml/run" "$@" 0 4 >report || status=$?
  ((status == 1))
  holds report 'it differs from the rules'
}

finds --no-shrink
if is_long; then
  finds
  holds report ', shrunk:'
  (($(wc -l <report) < 70))
fi
