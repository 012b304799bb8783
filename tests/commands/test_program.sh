#!/usr/bin/env bash
# The test program itself, on a checkout of a few cases.
# shellcheck disable=SC2016  # the scenarios expand their own variables
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

(cd "$ROOT" && find tests examples bench/programs bench/rml -maxdepth 3 -type d) |
  xargs mkdir -p build/{bin,tests}
cp "$ROOT/build/tests/run" build/tests
ln -s "$ROOT/build/bin/zincrun" build/bin
put_script build/bin/zinc "echo \"\$*\" >>'$PWD/compiled'
exec '$ROOT/build/bin/zinc' \"\$@\""
run=build/tests/run

put tests/commands/short.sh '[[ -z $LONG ]]'
put tests/long/long.sh '[[ -n $LONG ]]'
put tests/programs/right.ml 'print_endline "a";;'
put tests/programs/right.out a
put tests/programs/wrong.ml 'print_endline "a";;'
put tests/programs/wrong.out b
put tests/programs/ill_typed.ml 'print_endline 1;;'

# Choosing cases.
prints "1 passed, 0 failed" tail -n 1 <(LONG=1 $run '*.sh')
prints "1 passed, 0 failed" tail -n 1 <($run --long '[long]')
prints $'commands:tests/commands/short.sh\nO0:tests/programs/right.ml' \
  $run --list '[O0],*.sh' '~*wrong*,~*ill*'
fails 2 "no case matches [long]" $run '[commands],[long]'
fails 2 "the patterns leave no case" $run '~*'
fails 2 "--jobs needs a positive whole number, not '0'" $run --jobs 0
fails 2 "--slowest needs a value" $run --slowest
fails 2 "unknown option --fast" $run --fast

# Variants share an image when they compile alike, and each has its own verdict.
status=0
$run '[switch],[call],[O0]' --slowest 2 >report || status=$?
((status == 1))
prints "3 passed, 6 failed" tail -n 1 report
prints 2 grep -c right.ml compiled
prints 3 grep -c 'ill_typed.ml:1:15: error' report
holds report "FAILED call:tests/programs/wrong.ml"
prints 3 grep -c '^but got  "a"' report
prints 2 grep -cE '^ +[0-9.]+ s  [A-Za-z0-9]+:tests/' report

put tests/commands/endless.sh 'sleep 100'
says "took more than 1 s" cat <($run '*endless*' --time-limit 1 || true)

# This case lasts until the terminal has shown both it and the failure before it.
put tests/commands/waits.sh 'until grep -qs "1 failed] commands:tests/commands/waits" "$ROOT/screen"
do sleep 0.05; done'
put tests/commands/fails.sh false
TERM=xterm SHELL=/bin/sh script -qc "$run '*/fails.sh,*/waits.sh' --jobs 1 --time-limit 30" \
  /dev/null >screen || true
holds screen $'\r\e[K[1/2, '
says "1 passed, 1 failed" tail -n 1 screen
