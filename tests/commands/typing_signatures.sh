#!/usr/bin/env bash
# Inferred types, as zinc check prints them.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# infers EXPRESSION TYPE
infers() {
  put m.ml "let x = $1;;"
  prints "value x : $2;;" zinc check m.ml
}

# weak EXPRESSION: its type is not generalised.
weak() {
  put m.ml "type 'a box = {item : 'a};; let x = $1;;"
  fails 1 "'_a" zinc check m.ml
}

infers 'fun f g x -> f (g x)' "('a -> 'b) -> ('c -> 'a) -> 'c -> 'b"
infers 'fun (a, (b, c)) -> ((a, b), c)' "'a * ('b * 'c) -> ('a * 'b) * 'c"
infers 'fun f -> [f, f 1]' "(int -> 'a) -> ((int -> 'a) * 'a) list"
infers "fun (x : 'b) (y : 'b) (z : 'a) -> z" "'a -> 'a -> 'b -> 'b"
infers 'ref' "'a -> 'a ref"
infers 'hashtbl.find' "('a, 'b) hashtbl__t -> 'a -> 'b"
infers "function [< 'a; 'b >] -> (a, b)" "'a stream -> 'a * 'a"
infers 'fun x -> x; ()' "'a -> unit"
infers 'fun () -> printf.sprintf "%a%t"' \
  "unit -> (unit -> 'a -> string) -> 'a -> (unit -> string) -> string"
infers 'if read_int () = 0 then [] else []' "'a list"
infers 'print_newline (); [||]' "'a vect"
infers 'try None with _ -> None' "'a option"
infers 'let rec f y = f y in Some f' "('a -> 'b) option"

weak 'rev []'
weak '[] @ []'
weak '[|[]|]'
weak 'match 0 with _ -> []'
weak 'let n = succ 0 in []'
weak 'try [] with _ -> raise Exit'
weak 'if true then [] else raise Exit'
weak '([], succ 0)'
weak '{item = rev []}.item'

# A signature is printed as the interface that declares it, and the module then satisfies that.
declarations="type ('a, 'b) t = A | B of 'a * 'b | C of ('a * 'b) | D of mutable 'a * 'b
and u == (int -> int) list;;
type r = {l : int; mutable m : u};;
type v = F of (int -> int) | G of int * mutable v
  | H of {mutable n : int; o : r};;
extensible type 'a e = I of 'a;;
extend 'a e with J | K of 'a list;;
exception X of string and Y;;"
values="let prefix mod = 0;; let hidden = 1;; let hidden = (succ :: [] : u);;"
put all.ml "$declarations $values"
prints "$declarations
value prefix mod : int;;
value hidden : u;;" zinc check all.ml
zinc check all.ml >again.mli
put again.ml "$values"
prints "$(<again.mli)" zinc check again.ml

# A long line is broken at its outermost places, and is still an interface.
p='(int * string) list'
put wide.ml "type t = First of $p | Second of $p * $p | Third of {a : $p; b : t};;
let f a b c d e = [1, \"a\"] @ a @ b @ c @ d @ e;;"
prints "type t = First of $p
  | Second of $p * $p
  | Third of {a : $p; b : t};;
value f :
  $p -> $p -> $p ->
    $p -> $p -> $p;;" zinc check wide.ml
zinc check wide.ml >folded.mli
tail -n 1 wide.ml >folded.ml
prints "$(<folded.mli)" zinc check folded.ml
