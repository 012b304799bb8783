#!/usr/bin/env bash
# Memory that runs out is an exception. Small caps are quicker to fill than the scenario's own.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

zinc build "$ROOT/tests/commands/limits/exhaust.ml" -o exhaust
zinc build "$ROOT/tests/commands/limits/wide.ml" -o wide
for dispatch in "${engines[@]}"; do
  export ZINC_DISPATCH=$dispatch
  for way in stack building heap vectors string huge kept compare equal; do
    prints '11 22 1000000' capped 120000 ./exhaust "$way" caught
    fails 2 Out_of_memory capped 120000 ./exhaust "$way" uncaught
  done
  if is_long; then fails 2 Out_of_memory ./exhaust stack uncaught; fi
  prints right capped 150000 ./wide
done
for dispatch in switch call token tailcall; do
  ZINC_DISPATCH=$dispatch prints '11 22 1000000' capped 120000 ./exhaust compare caught
done
unset ZINC_DISPATCH
if is_long; then fails 2 Out_of_memory ./exhaust vectors uncaught; fi

# The tools start under a small cap, of either kind, and the toplevel outlives the exception.
put hello.ml 'print_string "hello";;'
prints hello capped 60000 zinc run hello.ml
for dispatch in "${engines[@]}"; do
  ZINC_DISPATCH=$dispatch prints hello bash -c 'ulimit -v 2000000 && zinc run hello.ml'
done
printf '%s\n' 'let rec f n = 1 + f n;;' 'f 0;;' 'let rec g l = g (0 :: l);;' 'g [];;' \
  '6 * 7;;' >phrases
capped 120000 zinc repl <phrases >replies 2>&1
prints 2 grep -c Out_of_memory replies
holds replies '- : int = 42'
prints 1 grep -c 'The stack ran out' replies

# The stack is blamed when it ran out, whatever handlers did since, and not otherwise.
put blame.ml 'let rec down n = 1 + down n;;
let rec fill l = fill (0 :: l);;
let logging f = try f () with e -> print_string (if e = Exit then "" else "failed"); raise e;;
try print_int (logging (fun () -> down 0)) with Out_of_memory -> ();;
match sys.command_line.(1) with
  "stack" -> logging (fun () -> down 0)
| "printexc" -> printexc.f down 0
| "heap" -> logging (fun () -> fill [])
| _ -> raise Out_of_memory;;'
zinc build --strip blame.ml
blamed() { { capped 120000 ./blame "$1" >/dev/null || true; } 2>&1; }
for dispatch in "${engines[@]}"; do
  for way in stack printexc; do
    ZINC_DISPATCH=$dispatch says $'Out_of_memory\nThe stack ran out' blamed $way
  done
  for way in heap raise; do
    ZINC_DISPATCH=$dispatch prints 'Uncaught exception: Out_of_memory' blamed $way
  done
done

# A compiler that has too little says so.
"$ROOT/tests/commands/limits/large" list 300000 >/dev/null
fails 1 'out of memory' capped 100000 zinc build main.ml -o main
[[ ! -e main ]]
