#!/usr/bin/env bash
# Loading a module that the toplevel knows already: what it keeps, and what stays apart.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cat >helpers.ml <<'ZINC'
let put name text = let c = open_out name in output_string c text; close_out c;;
(* Each way to load NAME.ml, once it holds a text. *)
let with_source name text = put (name ^ ".ml") text; compile name; load_object name
and without_source name text =
  put (name ^ ".ml") text; compile name; sys.remove (name ^ ".ml"); load_object name
and as_phrases name text = put (name ^ ".ml") text; load name;;
ZINC

# session PHRASES: the errors and the values of expressions, in an empty folder. `define` is $way.
session() {
  rm -rf work && mkdir work
  (cd work && zinc repl ../helpers.ml <<<"let define = $way;; $1" 2>&1) |
    { grep -E '^- : |error|Uncaught|^ran|<--' || true; } | { grep -vFx -e '- : unit = ()' || true; }
}

plain='type t = A | B of int;; exception E of int;;'
for way in with_source without_source as_phrases; do
  # Types and exceptions last; earlier code keeps the earlier values.
  prints '- : int * int * int = 1, 2, 2' session "
    define \"m\" \"$plain let v = B 1 and fail () = failwith \\\"\\\" + 0;;\";;
    let old () = m.v and get = function m.A -> 0 | m.B n -> n
    and catch f = try f () with m.E n -> n;;
    define \"m\" \"$plain let v = B 2 and fail () = raise (E 2) + 0;;\";;
    get (old ()), get m.v, catch m.fail;;"

  # Clients that come before and after.
  prints '- : int * int * int = 1, 2, 7' session "
    put \"m.ml\" \"$plain let v = B 1;;\";; compile \"m\";;
    let client = \"let get (m.B n) = n;; let seen = get m.v
      and catch x = try raise x with m.E n -> n\";;
    with_source \"early\" client;; define \"m\" \"$plain let v = B 2;;\";;
    with_source \"late\" client;;
    late.get (m.B early.seen), early.get (m.B late.seen), early.catch (m.E 7);;"

  # Under a changed interface, old values cannot reach new code.
  refusal='has type'
  if [[ $way == without_source ]]; then refusal='m.zo has other types'; fi
  says "$refusal" session '
    define "m" "type t = B of int;; let v = B 1 and get (B n) = n";; let old = m.v;;
    define "m" "type t = B of string;; let v = B \"\" and get (B s) = string_length s";;
    m.get old;;'

  # A version that fails defines nothing.
  prints $'Uncaught exception: Exit\n- : int = 1' session '
    define "m" "let v = 1";; define "m" "let v = 2;; raise Exit";; m.v;;'

  # Tracing belongs to one version.
  prints $'m.f <-- 0\n- : int = 2\n- : int = 2' session '
    define "m" "let f x = x + 1";; trace "m.f";; define "m" "let f x = x + 2";;
    trace "m.f";; m.f 0;; untrace "m.f";; m.f 0;;'

  # An abstract type lasts as long as its representation, which private types may be part of.
  abstract='put "m.mli" "type t;; value v : t and get : t -> int;;";;
    define "m" "type p = P of int;; type t = T of p;; let v = T (P 1) and get (T (P n)) = n";;
    let old = m.v;;'
  prints '- : int = 2' session "$abstract"'
    define "m" "type p = P of int;; type t = T of p;; let v = T (P 5) and get (T (P n)) = n + 1";;
    m.get old;;'
  says "$refusal" session "$abstract"'
    define "m" "type p = P of string;; type t = T of p;;
      let v = T (P \"\") and get (T (P s)) = string_length s";; m.get old;;'
done

for way in with_source without_source; do
  # A client may come when there is only an interface. Private types are free to change.
  prints '- : int * int = 3, 4' session "
    put \"m.mli\" \"$plain value v : t and fail : unit -> int;;\";; compile \"m.mli\";;
    define \"c\" \"let get (m.B n) = n and catch f = try f () with m.E n -> n\";;
    define \"m\" \"type own = X;; let v = A and fail () = 0\";;
    define \"m\" \"type own = Y of int;; let v = B 3 and fail () = raise (E 4)\";;
    c.get m.v, c.catch m.fail;;"

  # A module that ran for a client does not run twice, unless it is asked for again.
  prints $'ran\n- : int = 2\nran\n- : int = 1' session '
    put "m.ml" "print_endline \"ran\";; let count = ref 0;; let next () = incr count; !count";;
    compile "m";; define "c" "m.next ()";; load_object "m";; m.next ();;
    load_object "m";; m.next ();;'
  # Or unless what it uses has been replaced.
  prints '- : int = 2' session '
    put "base.mli" "value n : int;;";; define "base" "let n = 1";;
    put "m.ml" "let n = base.n + 0";; compile "m";; define "c" "let n = m.n";;
    define "base" "let n = 2";; load_object "m";; m.n;;'

  # A private exception must not change its type, even by way of a version that lacks it.
  outcome='Uncaught exception'
  if [[ $way == without_source ]]; then outcome='m.zo has other types'; fi
  says "$outcome" session '
    put "m.mli" "value x : exn and catch : exn -> int;;";;
    define "m" "exception P of int;; let x = P 1 and catch e = 0";; let old = m.x;;
    define "m" "let x = Exit and catch e = 0";;
    define "m" "exception P of string;; let x = Exit and catch e = try raise e with P s -> 1";;
    m.catch old;;'

  # An object that is older than its interface.
  says 'm.zo was compiled against another version' session '
    put "m.mli" "value v : int;;";; put "m.ml" "let v = 1";; compile "m";; sys.remove "m.ml";;
    put "m.mli" "value v : string;;";; compile "m.mli";; load_object "m";;'
done

way=with_source
# A client that is loaded again follows a changed interface.
prints '- : m__t = m__C' session '
  define "m" "type t = A";; define "c" "let same (x : m.t) = x";;
  define "m" "type t = A | C";; load_object "c";; c.same m.C;;'
# Compiled code shares the state of a module made by `load`, and searches as `compile` does.
prints '- : int = 5' session '
  as_phrases "m" "let r = ref 0";; m.r := 5;; define "c" "let get () = !m.r";; c.get ();;'
prints $'- : int = 0\n- : int = 3' session '
  sys.system_command "mkdir lib";; directory "lib";; put "lib/m.ml" "let n = 3";;
  define "c" "let n = m.n";; c.n;;'
# Phrases that are no module by themselves get new types each time.
says 'has type' session '
  let n = 1;; as_phrases "m" "type t = B of int;; let v = B top.n and get (B n) = n";;
  let old = m.v;; load "m";; m.get old;;'
