#!/usr/bin/env bash
# Tuples, strings, constructors and exceptions, where machines have them and where they do not.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

examples=$ROOT/examples/machines

# results FILE: how many machines in a row give each result.
results() { zinc machine all "$1" 2>warnings | tail -n +2 | cut -c52- | uniq -c | sed 's/^ *//'; }

# gives RESULT PROGRAM: on the four machines that have everything.
gives() {
  put e.ml "$2"
  prints "4 $1" sed -n '/(no [a-z]*)$/!p' <<<"$(results e.ml)"
}

gives '([(1, "one"); (2, "two")], [])' "$(<"$examples/shuffle.ml")"
says 'result: Node (Node (Leaf, 1, Leaf), 2, Node (Leaf, 3, Leaf))' \
  zinc machine fam "$examples/tree.ml"
gives '(Some (-1), Some (Some "a\n"), ())' 'Some (-1), Some (Some "a\n"), ()'
gives '(Some (1, 2), Some [None])' 'Some (1, 2), Some [None]'
gives '[P (1, 2)]' 'type t = P of int * int;; map P [1, 2]'
gives '(1, 2)' 'type t = P of int * int;; match P (1, 2) with P both -> both'
gives 2 'exception E;; let f () = raise E;; exception E;; try f () with E -> 1 | _ -> 2'
gives 7 'let rec down n = if n = 0 then raise Exit else 1 + down (n - 1) in
         3 + (try down 10000 with Exit -> 4)'

# as_zinc EXPRESSION: raises the same exception as under `zinc run`, in the same file.
as_zinc() {
  local program="try (let _ = $1 in \"none\") with Failure s -> s | Invalid_argument s -> s
    | Match_failure (file, a, b) -> file ^ string_of_int a ^ \"-\" ^ string_of_int b
    | Division_by_zero -> \"zero\""
  put e.ml "print_string ($program)"
  gives "\"$(zinc run e.ml 2>/dev/null)\"" "             ($program)"
}
as_zinc 'tl []'
as_zinc '1 mod 0'
as_zinc 'succ = pred'
as_zinc 'invalid_arg "no"'
as_zinc '(match 1 with 2 -> 3)'
as_zinc '(let f 1 2 = 3 in f 1 1)'
as_zinc '(let [a] = [] and b = failwith "b" in a)'
as_zinc '(let c = 1 and [a] = [] and [b] = [] in a)'
as_zinc 'failwith "a" + failwith "b"'
as_zinc '(failwith "a", failwith "b")'
as_zinc '(fun a b -> a) (failwith "a") (failwith "b")'
as_zinc '(fun a -> fun b -> a) (failwith "a") (failwith "b")'
as_zinc '(failwith "a" |> failwith "b")'
as_zinc 'map failwith ["a"; "b"]'

# stops COLUMN TEXT PROGRAM
stops() {
  put e.ml "$3"
  for machine in fam zam zam-vector; do
    if zinc machine $machine e.ml 2>errors; then false; fi
    holds errors "e.ml:1:$1: error: \`$machine\` "
    holds errors "$2"
  done
}
stops 9 "uncaught exception \`Failure \"no\"\`" 'try 1 + failwith "no" with Failure "yes" -> 0'
stops 5 "uncaught exception \`Division_by_zero\`" 'try 1 / 0 with Exit -> 0'
if zinc machine all e.ml >table 2>errors; then false; fi
holds table '(uncaught Division_by_zero)'
stops 5 "expected an integer, but got \`\"a\"\`" 'try 1 + "a" with _ -> 0'
stops 1 "expected a value of type \`exn\`, but got \`None\`" 'raise None'
stops 17 "expected a value of type \`option\`" 'match Exit with None -> 1'
stops 1 "expected a tuple of 2, but got \`(1, 2, 3)\`" 'fst (1, 2, 3)'
stops 1 "cannot compare \`None\` with \`Exit\`" 'None = Exit'
stops 1 "not in the heap" '"a" == "a"'
put e.ml 'let rec grow s = grow (s ^ s) in grow "a"'
fails 1 "after 100000000 fields and characters" zinc machine fam e.ml
put e.ml 'let rec again n = try raise Exit with Exit -> again n in again 0'
fails 1 "was stopped after 1000 steps" zinc machine all e.ml --max-steps 1000

# A machine refuses what its paper lacks, and `all` goes on.
put e.ml 'let (a, b, c) = (1, (2, 3), 4) in (c, b, (a, b, c) < (1, b, 5))'
prints $'2 (no tuples)\n7 (4, (2, 3), true)' results e.ml
holds warnings "e.ml:1:6: warning: \`krivine\` has no tuples"
put e.ml '1 + (try 2 with _ -> string_length "a")'
prints $'4 (no exceptions)\n4 3\n1 (no exceptions)' results e.ml
fails 1 "e.ml:1:6: error: \`secd\` has no exceptions" zinc machine secd e.ml
fails 1 "these machines have them: fam, zam, zam-list, zam-vector" zinc machine cam e.ml
put e.ml '1, None'
fails 1 "e.ml:1:4: error: \`cam\` has no constructors" zinc machine cam e.ml
put e.ml 'function "a" -> 1'
fails 1 "e.ml:1:10: error: \`cam-lazy\` has no strings" zinc machine cam-lazy e.ml

# words FAM ZAM PROGRAM: the table of docs/internals/machines.md.
words() {
  put e.ml "$3"
  prints "$1 $2" xargs <<<"$(zinc machine all e.ml 2>/dev/null | awk '/^(fam|zam) / { print $4 }')"
}
words 3 3 'type t = L | N of t * int * t;; N (L, 1, L)'
words 3 2 'type t = A of int | B of int * int;; B (1, 2)'
words 0 1 'type age = Age of int;; Age 1'
words 1 1 'Some 1'
words 2 2 '"ab" ^ "cd"'
words 3 3 '1, 2, 3'
says "heap words: 4" zinc machine cam e.ml

# runs MACHINE EXAMPLE INSTRUCTION...: each is executed.
runs() {
  zinc machine "$1" "$examples/$2.ml" --trace | sed -n '/^step /,$p' >rows
  for instruction in "${@:3}"; do holds rows "  $instruction"; done
}
runs fam shuffle 'TrapList(@' FailWith 'GetLiteral("Shuffle")' 'Tuple(2)' 'trap stack'
runs fam tree 'Trap(@' 'UnTrap(@' 'Variant(Node)' 'Case(Leaf|Node, @'
runs zam tree 'Pushtrap(@' Poptrap Raise 'Makeblock(Node)' 'Getfield(1)' 'Switch(Leaf|Node, @'
runs cam-lazy arguments 'Freeze(@' 'Unfreeze(3)' Remember
