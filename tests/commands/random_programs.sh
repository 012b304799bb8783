#!/usr/bin/env bash
# Random programs behave alike however they are compiled and run, and a planted fault is found.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
export TMPDIR=$PWD

prints "400 programs agree, from seed 0" "$ROOT/tests/random/run" 0 400

# This optimiser takes `lxor` for `lor` in main.ml.
put faulty/zinc "#!/usr/bin/env bash
[[ \$* == *-O0* ]] || sed -i 's/ lxor / lor /g' main.ml
exec '$ROOT/build/bin/zinc' \"\$@\""
chmod +x faulty/zinc
status=0
TOOLS=$PWD/faulty "$ROOT/tests/random/run" 0 24 >report || status=$?
[[ $status == 1 ]]
grep -q '^seed [0-9]* differs from' report
holds report ' lxor '
read -r before after < <(sed -n 's/^shrunk from \([0-9]*\) to \([0-9]*\) bytes:/\1 \2/p' report)
((after < 150 && before > 4 * after))
