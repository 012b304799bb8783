#!/usr/bin/env bash
# What `subroutine` and `copy` promise, beyond the results of programs. What they ask of the system
# is in engine_choice.sh.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put sum.ml 'let rec sum n = if n = 0 then 0 else n + sum (n - 1);; print_int (sum 3000000);;'
zinc build --bytecode sum.ml
if [[ $(uname -m) != x86_64 ]]; then
  for name in subroutine copy; do fails 1 'needs an x86-64' zincrun --dispatch=$name sum; done
  exit 0
fi

# Their machine code counts, and copies take more room than calls.
size() {
  zincrun --dispatch="$1" --load-stats "$ROOT/build/stage3/zinclex" | sed -n 's/^code bytes: //p'
}
(($(size tailcall) < $(size subroutine) && $(size subroutine) < $(size copy)))
if zincrun --load-stats sum | grep moved; then false; fi

# Loops that only direct jumps close, and one that calls close.
cat >loops.ml <<'END'
sys.catch_break true;;
let attempt number loop =
  try close_out (open_out ("ready" ^ string_of_int number)); loop ()
  with sys.Break -> print_int number;;
let rec ping n = if n = 0 then pong 1 else pong (n + 2) and pong n = if n <> 0 then ping n;;
let rec ring = 1 :: ring;;
let rec walk = function [] -> () | _ :: rest -> walk rest;;
attempt 1 (fun () -> while true do () done);;
attempt 2 (fun () -> for i = 0 to max_int do () done);;
attempt 3 (fun () -> walk ring);;
attempt 4 (fun () -> ping 1);;
END
zinc build --bytecode loops.ml

# A comparison that runs out of memory throws a C++ exception through the moved code. Here it does
# so in a signal's handler, which is a run within a run, and then in the outer one.
cat >thrown.ml <<'END'
type tree = Node of tree * int;;
let rec a = Node (a, 1) and b = Node (b, 1);;
let attempt () = try if a = b then () with Out_of_memory -> print_string "caught.";;
unix.signal unix.SIGUSR1 (unix.Signal_handle attempt);;
unix.kill (unix.getpid ()) unix.SIGUSR1;;
attempt ();;
END
zinc build --bytecode thrown.ml

for name in subroutine copy; do
  run=(zincrun "--dispatch=$name")
  "${run[@]}" --load-stats sum | grep -E '^handlers moved: [0-9]{3} of [0-9]+$' >/dev/null
  for fusion in --dispatch="$name" --no-fuse; do
    is_long || [[ $fusion != --no-fuse ]] || continue
    prints 4500001500000 "${run[@]}" "$fusion" sum
    prints 1234 interrupted 4 "${run[@]}" "$fusion" loops
    (ulimit -d 120000 && prints caught.caught. "${run[@]}" "$fusion" thrown)
  done

  says '4- : unit = ()' interrupted 4 env ZINC_DISPATCH=$name zinc repl <loops.ml
done
