#!/usr/bin/env bash
# Random programs behave alike however they are compiled and run, and a planted fault is found.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
export TMPDIR=$PWD

count=$(sized 100 400)
prints "$count programs agree, from seed 0" "$ROOT/tests/random/run" 0 "$count"

# finds COUNT COMMAND: among so many programs, a fault is found and shrunk when the optimiser first
# runs that command.
finds() {
  local status=0 before after
  put_script faulty/zinc "[[ \$* == *-O0* ]] || $2
exec '$ROOT/build/bin/zinc' \"\$@\""
  TOOLS=$PWD/faulty "$ROOT/tests/random/run" 0 "$1" >report || status=$?
  [[ $status == 1 ]]
  grep -q '^seed [0-9]* differs from' report
  read -r before after < <(sed -n 's/^shrunk from \([0-9]*\) to \([0-9]*\) bytes:/\1 \2/p' report)
  ((after < 150 && before > 4 * after))
}

# A fault in every program shrinks in a few steps. One in a single operator takes hundreds.
finds 2 "echo 'print_int 1;;' >>main.ml"
if is_long; then
  finds 24 "sed -i 's/ lxor / lor /g' main.ml"
  holds report ' lxor '
fi
