#!/usr/bin/env bash
# RML's static rules, one a line: VERDICT @ INTERFACE @ BODY. The verdict is `ok`, for a module that
# draws no warning, or words of the error. tests/diagnostics/rml/typing/ has whole messages.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put q.rml 'module Q: type t  eqtype e  datatype d = D of t | E of e  val v: t  val w: e end'
put via.rml 'module Via: with "q.rml"  type u = Q.t  val v: u  val w: Q.e  val d: Q.d end'
put user.rml 'module User: with "m.rml"  relation f: M.t => M.t end'
put twin.rml 'module Q: end'
put old.rml 'module Old: abstype t  val v: t end'

# judge FILE FLAG...
judge() {
  local verdict interface body
  while IFS=@ read -r verdict interface body; do
    [[ $verdict != '#'* ]] || continue
    put m.rml "module M: $interface end $body"
    if [[ $verdict == 'ok ' ]]; then
      zinc check --werror "${@:2}" m.rml >/dev/null
    else
      fails 1 "${verdict% }" zinc check "${@:2}" m.rml
    fi || ! cat m.rml >&2
  done <"$ROOT/tests/commands/rml_static_rules/$1"
}

judge rml2.txt
judge rml1.txt --rml1
