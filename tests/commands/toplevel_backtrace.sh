#!/usr/bin/env bash
# The toplevel's directive #backtrace, under every engine.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put m.ml 'let rec find n = if n = 0 then raise Not_found else 1 + find (n - 1);;'
put failing.ml $'let n = ref 2;;\nlet x = 1 + m.find !n;;'
cp failing.ml compiled.ml
zinc compile compiled.ml

cat >phrases <<'END'
#backtrace;;
map (fun n ->
       1 + m.find n) [3];;
try m.find 9 with Not_found -> 0;;
#backtrace;;
try (try m.find 1 with Exit -> 1) with e -> flush std_out; raise e;;
#backtrace;;
let on_error = ref (fun e -> flush std_out; raise e; ());;
try print_int (m.find 1) with e -> !on_error e;;
#backtrace;;
include "failing";;
#backtrace;;
load_object "compiled";;
#backtrace;;
let rec endless n = 1 + endless (n + 1);;
endless 0;;
#backtrace;;
sys.catch_break true;;
let interrupt () = unix.kill (unix.getpid ()) unix.SIGINT; 0;;
1 + interrupt ();;
#backtrace;;
END

cat >expected <<'END'
There has been no uncaught exception.
Uncaught exception: Not_found
- : int = 0
  at m.ml:1 in m.find (4 times)
  at <stdin>:3 in top.fun
  at std/list.ml in list.map
  at <stdin>:2 in top.<init>
Uncaught exception: Not_found
  at m.ml:1 in m.find (2 times)
  at <stdin>:6 in top.<init>
on_error : (exn -> unit) ref = ref <fun>
Uncaught exception: Not_found
  at m.ml:1 in m.find (2 times)
  at <stdin>:9 in top.<init>
  ... caught there, and raised again
  at <stdin>:8 in top.fun
  at <stdin>:9 in top.<init>
n : int ref = ref 2
Uncaught exception: Not_found
  at m.ml:1 in m.find (3 times)
  at failing.ml:2 in top.<init>
Uncaught exception: Not_found
  at m.ml:1 in m.find (3 times)
  at compiled.ml:2 in compiled.<init>
  at std/toplevel.ml in toplevel.load_object
  at <stdin>:13 in top.<init>
endless : int -> int = <fun>
Uncaught exception: Out_of_memory
The stack ran out: a recursion is endless, or too deep.
  at <stdin>:15 in top.endless (many times)
  at <stdin>:16 in top.<init>
- : unit = ()
interrupt : unit -> int = <fun>
Interrupted.
  at <stdin>:19 in top.interrupt
  at <stdin>:20 in top.<init>
END

# The library's line numbers, the inside of unix.kill and the size of the stack may change.
for engine in $(engines_here); do
  (ulimit -d 150000 && ZINC_DISPATCH=$engine zinc repl <phrases 2>&1) |
    sed -E '/at std\/unix/d; s/(at std[^:]*):[0-9]+/\1/; s/\([0-9]{6,} times/(many times/' |
    diff expected -
done

# An error of the compiler is no exception.
says $'\n  at <stdin>:1 in top.<init>' zinc repl <<<$'raise Exit;;\n1 + "";;\n#backtrace;;'
says '#backtrace;;' zinc repl <<<'#help;;'
fails 0 "write \`#backtrace;;\`" zinc repl <<<'#bt;;'
fails 0 "did you mean \`backtrace\`" zinc repl <<<'#backtrce;;'
