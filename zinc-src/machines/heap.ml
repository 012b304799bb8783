(* Counted allocation. *)

#open "term";;

type t = {mutable allocated : int; mutable built : int};;

let new () = {allocated = 0; built = 0};;
let words heap = heap.allocated;;
let closures heap = heap.built;;

let constant = function
    Integer n -> Number n
  | Boolean b -> Truth b
  | Empty_list -> Nil
  | Text s -> Chars s
  | Atom shape -> Data (shape, [||]);;

let count heap fields = heap.allocated <- heap.allocated + fields;;

let count_closure heap fields = heap.built <- heap.built + 1; count heap fields;;

let cell heap head tail = count heap 2; Cell (head, tail);;

let link heap item below = count heap 2; Link {item = item; below = below};;

let closure heap code env = count_closure heap 2; (code, env);;

let block heap shape fields = count heap (list_length fields); Data (shape, vect_of_list fields);;

let variant heap label fields =
  count heap ((if label.width > 1 then label.width else 0) + (if label.naked then 0 else 1));
  Data (Tagged label, vect_of_list fields);;

let chars heap s = count heap (string_length s / 4 + 1); Chars s;;

let vector heap front back =
  let whole = concat_vect (vect_of_list front) back in
  count heap (1 + vect_length whole);
  whole;;

let flat_closure heap code size = count_closure heap (1 + size); (code, make_vect size Unset);;

let rec reach chain n =
  match chain with
    Link first -> if n = 0 then first else reach first.below (n - 1)
  | Empty -> machine_error.impossible ();;

let access chain n = (reach chain n).item;;
let update chain n item = (reach chain n).item <- item;;
let rest chain = (reach chain 0).below;;

let rec do_chain f = function Empty -> () | Link first -> f first.item; do_chain f first.below;;
