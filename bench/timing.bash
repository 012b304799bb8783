# Sourced by the scripts that time programs beside a peer. It reads their one argument, the number
# of runs, and moves to the root of the checkout.
# shellcheck disable=SC2034 # those scripts use the variables
set -euo pipefail
export LC_ALL=C

fail() {
    echo "$0: $*" >&2
    exit 2
}

runs=${1:-3}
[[ $# -le 1 && $runs =~ ^[1-9][0-9]*$ ]] || fail "usage: $0 [RUNS]"
cd "$(dirname "${BASH_SOURCE[0]}")/.."
zinc=build/bin/zinc
zincrun=build/bin/zincrun
[[ -f build/fixpoint ]] || fail "nothing is built: run ninja"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

calculate() { awk "BEGIN { printf \"%.6f\", ($1) }"; }

# sample LOG EXPECTED COMMAND...: runs the command once, and adds its seconds to LOG.
sample() {
    local log=$scratch/$1 expected=$2 TIMEFORMAT='%3U %3S'
    shift 2
    { time "$@" >"$scratch/output" 2>"$scratch/errors"; } 2>>"$log" ||
        fail "$* failed: $(cat "$scratch/errors")"
    cmp -s "$scratch/output" "$expected" || fail "$* did not print $expected"
}

# repeat COUNT COMMAND...
# shellcheck disable=SC2317 # `sample` calls it
repeat() {
    local turn
    for ((turn = 0; turn < $1; turn++)); do "${@:2}" || return; done
}

# Reads a log, and empties it.
least_seconds() {
    awk '{ t = $1 + $2; if (NR == 1 || t < least) least = t } END { print least }' "$scratch/$1"
    rm "$scratch/$1"
}

# Makes the images $scratch/peer and $scratch/ours of one source, after an optional prelude.
compile_both() {
    command -v ocamlc >/dev/null || fail "ocamlc is missing: install ocaml-nox"
    # shellcheck disable=SC2016 # the backquotes are Caml Light's
    sed -E -e "s/\`'\`/'\\\\''/g" -e 's/`([^\\`]|\\[0-9]{3}|\\.)`/'"'\\1'/g" "$1" |
        cat "${2:-/dev/null}" - >"$scratch/peer.ml"
    ocamlc -w -a "$scratch/peer.ml" -o "$scratch/peer" || fail "ocamlc refused $1"
    $zinc build --bytecode "$1" -o "$scratch/ours" || fail "zinc refused $1"
}
