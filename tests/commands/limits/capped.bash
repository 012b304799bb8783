# Sourced by the scenarios of docs/using/limits.md: they run under a cap on memory, and on each
# process's processor time. The second is only there to stop what is not linear.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
ulimit -d 2000000
ulimit -t 60

# capped KILOBYTES COMMAND...
capped() { (ulimit -d "$1" && exec "${@:2}"); }

# repeat COUNT TEXT
repeat() { TEXT=$2 awk -v n="$1" 'BEGIN { t = ENVIRON["TEXT"]; while (n--) printf "%s", t }'; }

# try_large GENERATOR MAIN PERCENT: each kind of program that the generator in this folder writes,
# at that share of its usual size, compiles and gives its answer.
try_large() {
  local generator=$ROOT/tests/commands/limits/$1 kinds kind size answer engine
  kinds=$("$generator")
  while read -r kind size; do
    mkdir "$kind"
    answer=$(cd "$kind" && "$generator" "$kind" $((size * $3 / 100)))
    zinc build --werror --bytecode "$kind/$2" -o image
    for engine in "${engines[@]}"; do prints "$answer" zincrun --dispatch="$engine" image; done
  done <<<"$kinds"
}
