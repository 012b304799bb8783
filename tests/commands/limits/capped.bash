# Sourced by the scenarios of docs/using/limits.md: they run under a cap on memory, and on each
# process's processor time. The second is only there to stop what is not linear.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
ulimit -d 2000000
ulimit -t 60

dispatches=(threaded)
[[ $(uname -m) != x86_64 ]] || dispatches+=(native)

# capped KILOBYTES COMMAND...
capped() { (ulimit -d "$1" && exec "${@:2}"); }

# repeat COUNT TEXT
repeat() { TEXT=$2 awk -v n="$1" 'BEGIN { t = ENVIRON["TEXT"]; while (n--) printf "%s", t }'; }
