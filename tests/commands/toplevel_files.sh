#!/usr/bin/env bash
# The toplevel with files and modules, on threaded and on native code.
# shellcheck disable=SC2016 # backquotes are ZINC's
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# typing PHRASES [ARGUMENT...]: the replies, without those of the toplevel's own functions.
typing() { zinc repl "${@:2}" <<<"$1" | { grep -vFx -e '- : unit = ()' || true; }; }

work() {
  put one.ml 'let x = 1;;'
  put a.ml '#infix "o";; let x = 1;; let prefix o f g x = f (g x);;'
  prints $'x : int = 1\n- : unit = ()\n- : int = 1' zinc repl <<<'include "one";; x;;'
  says '- : int = 3' typing 'include "a.ml";; (succ o succ) x;;'
  fails 0 'absent.ml' typing 'include "absent";;'

  # A file stops at its first failure, and keeps what came before.
  put bad.ml $'let early = 1;;\nlet wrong = 1 + "";;\nlet late = 2;;'
  prints $'early : int = 1\n- : int = 1' typing 'let y = include "bad";; early;; late;; y;;' 2>err
  holds err 'bad.ml:2:17: error'
  put self.ml 'include "self";;'
  fails 0 'more than 200 deep' typing 'include "self";;'
  # An included file cannot see the definitions that wait for it.
  put peek.ml 'let seen = x;;'
  prints $'x : int = 1\nseen : int = 1\nx : string = "s"\n- : string * int = "s", 1' \
    typing 'let x = 1;; let x = include "peek"; "s";; x, seen;;'

  # Files on the command line are as if typed: reading goes on.
  prints $'early : int = 1\nlate : int = 2\nx : int = 1\n- : int = 4' \
    typing 'early + late + x;;' bad.ml one.ml 2>err
  holds err 'bad.ml:2:17: error'
  fails 1 'absent.ml' zinc repl one.ml absent.ml </dev/null

  put m.ml 'type t = A of int;; exception E;; let v = A 1;; let get (A n) = n;;'
  says $'- : m__t = m__A 1\n- : exn = m__E\n- : t = A 1' \
    typing 'load "m";; m__v;; m.E;; #open "m";; v;;'
  fails 0 '`v` is not defined' typing 'load "m";; v;;'
  says '- : int = 1' typing 'load "m";; let old = m__v;; load "m";; m__get old;;'

  # A module runs once, when it is first used, and all its users share its state.
  put lib/counter.mli 'type t;; value next : unit -> int and zero : t and word : string;;'
  put lib/counter.ml 'print_endline "started";; exception Private of int;; type t = Zero;;
    let zero = Zero and count = ref 0 and word = "ab";;
    let next () = incr count; if !count > 2 then raise (Private !count); !count;;'
  put user.ml 'let next () = counter.word.[0] <- `x`; 10 * counter.next ();;'
  prints 'started
- : int = 1
- : int = 20
- : string = "xb"
Uncaught exception: counter.Private 3' \
    typing 'counter.next ();; user.next ();; counter.word;; counter.next ();;' -I lib
  prints $'started\n- : counter__t = <abstr>\n- : counter__t * int = counter__Zero, 0' \
    typing 'directory "lib";; counter.zero;; counter.count;; debug_mode true;;
            counter.zero, !counter.count;; debug_mode false;; counter.count;;' 2>err
  prints $'started\n- : int = 1' typing 'cd "lib";; #open "counter";; cd "..";; next ();;'
  says 'Uncaught exception: sys__Sys_error' typing 'cd "absent";;'

  # A module that failed can be mended.
  put mend.ml 'let x = 1 + "";;'
  put mended.txt 'let x = 2;;'
  prints '- : int = 2' \
    typing 'mend.x;; let _ = sys.system_command "cp mended.txt mend.ml";; mend.x;;' 2>err

  put c.ml 'print_endline "first";; let v = 1;;'
  put second.txt 'print_endline "second";; let v = "two";;'
  prints $'value v : int;;\nfirst\nold : unit -> int = <fun>\nsecond\n- : int * string = 1, "two"' \
    typing 'verbose_mode true;; compile "c.ml";; verbose_mode false;; load_object "c";;
            #open "c";; let old () = v;; let _ = sys.system_command "cp second.txt c.ml";;
            compile "c.ml";; load_object "c.zo";; old (), v;;'
  rm c.ml
  prints $'second\n- : string = "two"' typing 'load_object "c";; c.v;;'
  overwrite c.zo 60 damage
  fails 0 'c.zo is damaged' typing 'load_object "c";;'
  fails 0 'bad.ml:2:17: error' typing 'compile "bad.ml";;'

  put setup.ml 'toplevel.set_print_length 3;;'
  prints '- : int list = [1; 2; ...]' typing 'compile "setup";; load_object "setup";; [1; 2; 3];;'
  fails 2 'only in the toplevel' zinc run setup.ml
  put batch.ml 'print_string (string_of_bool sys.interactive);;'
  prints false zinc run batch.ml

  zinc repl <<<'make_string 1000000 `a`;; make_matrix 999 999 "";;' >out
  (($(wc -c <out) < 6000))
  for i in {1..3000}; do echo "let x$i () = $i + x$((i - 1)) ();;"; done >many.ml
  says '- : int = 4501500' typing 'let x0 () = 0;; include "many";; gc.full_major (); x3000 ();;'
}

survives_a_full_heap() {
  ulimit -d 600000
  typing 'let x = 1;; let rec fill l = fill (make_vect 100000 0 :: l) in fill [];; x;;'
}
prints $'x : int = 1\nUncaught exception: Out_of_memory\n- : int = 1' survives_a_full_heap

mkdir best threaded
cd best
work
export ZINC_DISPATCH=threaded
for case in "$ROOT"/tests/toplevel/*.ml; do
  diff <(zinc repl <"$case" 2>&1 || true) "${case%.ml}.out"
done
cd ../threaded
work
