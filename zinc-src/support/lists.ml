(* List functions that the library lacks. *)

let rec map_in_order f = function
    [] -> []
  | x :: rest -> let y = f x in y :: map_in_order f rest;;

let rec filter_map f = function
    [] -> []
  | x :: rest ->
      match f x with
        None -> filter_map f rest
      | Some y -> y :: filter_map f rest;;

let rec map_from position f = function
    [] -> []
  | x :: rest -> let y = f position x in y :: map_from (position + 1) f rest;;

let map_indexed f elements = map_from 0 f elements;;

let rec do_from position (f : int -> 'a -> unit) = function
    [] -> ()
  | x :: rest -> f position x; do_from (position + 1) f rest;;

let do_indexed f elements = do_from 0 f elements;;

let rec find_opt accepts = function
    [] -> None
  | x :: rest -> if accepts x then Some x else find_opt accepts rest;;

let rec assoc_opt key = function
    [] -> None
  | (k, v) :: rest -> if k = key then Some v else assoc_opt key rest;;

let rec nth elements position =
  match elements with
    [] -> invalid_arg "lists.nth"
  | x :: rest -> if position = 0 then x else nth rest (position - 1);;

let rec last = function
    [] -> invalid_arg "lists.last"
  | [x] -> x
  | _ :: rest -> last rest;;

let rec take count = function
    x :: rest when count > 0 -> x :: take (count - 1) rest
  | _ -> [];;

let rec drop count = function
    _ :: rest when count > 0 -> drop (count - 1) rest
  | elements -> elements;;

let join separator = function
    [] -> ""
  | first :: rest -> concat (first :: list_it (fun s tail -> separator :: s :: tail) rest []);;

let rec find_map choose = function
    [] -> None
  | item :: rest -> (match choose item with None -> find_map choose rest | answer -> answer);;

let init count f = list_of_vect (init_vect count f);;

let flatten groups = flat_map (fun group -> group) groups;;
