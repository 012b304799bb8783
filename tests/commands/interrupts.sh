#!/usr/bin/env bash
# Ctrl-C stops each walk over cyclic data, and comparisons are sound afterwards.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cat >cyclic.ml <<'END'
sys.catch_break true;;
let rec a = 1 :: a and b = 1 :: b;;
type tree = Leaf | Node of tree * tree * int;;
let rec shared n = if n = 0 then Leaf else let t = shared (n - 1) in Node (t, t, n);;
let attempt number walk =
  (try close_out (open_out ("ready" ^ string_of_int number)); if walk () then print_string "ended"
   with sys.Break -> print_string "stopped");
  if [[number]; [2]] = [[number]; [1 + 1]] && mem [[number]] [[[0]]; [[number]]]
  then print_string ".";;
attempt 1 (fun () -> a = b);;
attempt 2 (fun () -> compare a b < 0);;
attempt 3 (fun () -> mem a [b]);;
attempt 4 (fun () -> assoc a [b, true]);;
attempt 5 (fun () -> shared 80 <> shared 80);;
attempt 6 (fun () -> hashtbl.hash_param max_int max_int a = 0);;
try if [succ] = [pred] then () with Invalid_argument _ -> print_string "functions";;
END

zinc build --bytecode cyclic.ml
strategies=$(engines_here)
[[ $strategies == *threaded*tailcall* ]]
for strategy in $strategies; do
  prints stopped.stopped.stopped.stopped.stopped.stopped.functions \
    interrupted 6 zincrun "--dispatch=$strategy" cyclic
done

# Unfused, these loops begin with an instruction that makes no code.
cat >loops.ml <<'END'
sys.catch_break true;;
let attempt number loop =
  try close_out (open_out ("ready" ^ string_of_int number)); loop ()
  with sys.Break -> print_int number;;
let nothing = ref (fun () -> ());;
let rec spin () = !nothing (); spin ();;
attempt 1 (fun () -> while true do () done);;
attempt 2 (fun () -> while true do !nothing () done);;
attempt 3 (fun () -> for i = 0 to max_int do () done);;
attempt 4 (fun () -> for i = 0 to max_int do !nothing () done);;
attempt 5 (fun () -> while true do try raise Exit with Exit -> () done);;
attempt 6 spin;;
END
for level in -O0 ''; do
  zinc build ${level:+"$level"} --bytecode loops.ml
  prints 123456 interrupted 6 zincrun --no-fuse loops
done

# The toplevel catches it, and goes on.
sed -i 's/with sys.Break/with Exit/' cyclic.ml
for dispatch in '' threaded; do
  interrupted 6 env ZINC_DISPATCH=$dispatch zinc repl <cyclic.ml >said
  prints 6 grep -c Interrupted said
  holds said functions
done
