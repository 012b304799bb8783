(* Components lie flat in their constructor, yet can be named, given and assigned. *)
let show l = do_list (fun n -> print_int n; print_char ' ') l; print_string "\n";;

type 'a chain = End | Cell of 'a * mutable 'a chain;;
let rec items = function End -> [] | Cell (x, rest) -> x :: items rest;;
let cut = function Cell (_, rest) -> (fun next -> rest <- next) | End -> (fun _ -> ());;
let fresh () = Cell (1, Cell (2, End));;
let c = fresh () in cut c (Cell (5, End)); show (items c @ items (fresh ()));;

(* The tuple is a copy, in both directions. *)
let pair = (7, End) in
let c = Cell pair in
let before = match c with Cell p -> p | End -> pair in
cut c (fresh ()); show (items c @ items (snd pair) @ items (snd before));;

type room = Room of {size : int; mutable used : int};;
let use (Room {used = n}) = n <- n + 1;;
let r = Room {used = 1; size = 9} in
use r; match r with Room {size = s; used = u} -> show [s; u];;

exception Count of mutable int;;
let e = Count 0 in
(try raise e with Count n -> n <- 4); match e with Count n -> show [n] | _ -> ();;

(* A written tuple is built only if a pattern names it. *)
let tr n = print_int n; n;;
match tr 1, (tr 2, tr 3) with
  (0, _) -> ()
| (_, (b, _ as inner)) as all -> show [fst all; b; snd inner];;
let a, b = tr 4, tr 5 and c = tr 6;;
let x, y = tr 7, tr 8 in show [a; b; c; x; y];;
