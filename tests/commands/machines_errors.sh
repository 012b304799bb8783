#!/usr/bin/env bash
# What the machines refuse, where they get stuck, and how they are stopped.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

machines=(krivine krivine-marks cam secd fam zam zam-list zam-vector cam-lazy)

# refused COLUMN TEXT EXPRESSION
refused() {
  put e.ml "$3"
  fails 1 "e.ml:1:$1: error: $2" zinc machine zam e.ml
}
refused 1 "expected an expression, but" '(* nothing *)'
refused 1 "expected an expression, not" 'let x = 1;;'
refused 5 "a machine runs one expression" '1;; 2'
refused 5 "" '1 + )'
refused 10 "unbound variable \`y\`" 'fun x -> y z'
refused 1 "the machines have no floats" '1.5'
refused 1 "the machines have no loops" 'while true do 1 done'
refused 1 "the machines have no references" 'ref 1'
refused 1 "the machines have no \`if\` without" 'if true then 1'
refused 10 "unbound constructor \`Sum\`" 'function Sum x -> 1'
refused 10 "\`Some\` takes an argument" 'function Some -> 1'
refused 1 "\`None\` takes no argument" 'None 1'
refused 27 "\`P\` takes 2 arguments" 'type t = P of int * int;; P (1, 2, 3)'
refused 32 "\`P\` takes 2 arguments" 'type t = P of int * int;; fun (P (a, b, c)) -> a'
refused 9 "unbound variable \`A\`" 'let x = A;; type t = A;; x'
refused 1 "the machines have no modules" '#open "list";; 1'
refused 24 "the machines have no characters" "function _ -> 1 | 0 -> 'c'"
refused 14 "\`x\` is bound twice" 'function [x; x] -> x'
refused 11 "an or-pattern cannot bind" 'function [x] | [] -> 1'
refused 13 "on the machines, \`let rec\`" 'let rec l = 1 :: l in l'

# stuck COLUMN TEXT EXPRESSION: on each machine.
stuck() {
  local status
  put e.ml "$3"
  for machine in "${machines[@]}"; do
    status=0
    zinc machine "$machine" e.ml >/dev/null 2>errors || status=$?
    ((status == 1))
    holds errors "e.ml:1:$1: error: \`$machine\` is stuck at step"
    holds errors "$2"
  done
}
stuck 5 "\`2\` is applied to an argument" '1 + 2 3'
stuck 20 "\`1\` is applied to an argument" 'let f x = x in 0 + f 1 2'
stuck 1 "expected an integer, but got \`<fun>\`" '1 + (fun x -> x)'
stuck 4 "expected a boolean, but got \`0\`" 'if 0 then 1 else 2'
stuck 1 "expected a list, but got \`2\`" '1 :: 2'
stuck 5 "division by zero" '1 + 1 mod 0'
stuck 1 "no case matches" 'match [1] with [] -> 0 | [2] -> 1'
stuck 1 "cannot compare \`<fun>\`" 'succ = succ'
fails 1 "is stuck" zinc machine all e.ml

put e.ml '(fun x -> x x) (fun x -> x x)'
for machine in "${machines[@]}" all; do
  fails 1 "was stopped after 1000 steps" zinc machine "$machine" e.ml --max-steps 1000
done
put e.ml '1 + 2'
says "steps: 4" zinc machine zam e.ml --max-steps 4
fails 1 "e.ml:1:1: error: \`zam\` was stopped after 3 steps" zinc machine zam e.ml --max-steps=3

fails 2 "did you mean \`zam-list\`" zinc machine zam-lst e.ml
fails 2 "not \`many\`" zinc machine zam e.ml --max-steps many
fails 2 "expected a machine and a file" zinc machine e.ml
fails 1 "absent.ml" zinc machine zam absent.ml
